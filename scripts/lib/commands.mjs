import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";
import { announce, ScriptError } from "./script.mjs";

/** @typedef {[program: string, ...args: string[]]} Command */

/**
 * Runs a command in the project's root, showing its output, and tells whether it succeeded.
 * @param {Command} command
 * @param {NodeJS.ProcessEnv} [env]
 */
export function succeeds([program, ...args], env) {
  return (
    spawnSync(program, args, { cwd: root, stdio: "inherit", env: { ...process.env, ...env } }).status === 0
  );
}

/**
 * @param {Command} command
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, env) {
  if (!succeeds(command, env)) throw new ScriptError(`This command failed: ${command.join(" ")}`);
}

/**
 * Tries a command that installs something, saying so first.
 * @param {string} what
 * @param {Command} command
 */
export function installs(what, command) {
  announce(`Installing ${what}: ${command.join(" ")}`);
  return succeeds(command, { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * What a command prints, or undefined if it is missing or fails.
 * @param {Command} command
 */
export function outputOf([program, ...args]) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * An npm package's executable, run through Node because Windows cannot spawn the shims in `.bin`.
 * @param {string} packageName
 * @param {string} executable
 * @param {string[]} args
 * @returns {Command}
 */
export function npmTool(packageName, executable, ...args) {
  const folder = join(root, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [process.execPath, join(folder, bin[executable]), ...args];
}
