import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installs } from "./commands.mjs";
import { root } from "./paths.mjs";
import { ScriptError } from "./script.mjs";

/** Installs the npm dependencies, unless they already match the lock file. */
export function ensureDependencies() {
  if (matchesLockFile()) return;
  if (!installs("the npm dependencies", [...npm(), "ci", "--include=dev"])) {
    throw new ScriptError("The npm dependencies could not be installed. Run: npm ci --include=dev");
  }
}

function matchesLockFile() {
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json"))
    .filter(([path, { optional }]) => path !== "" && !optional)
    .every(([path, { version }]) => installed[path]?.version === version);
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

/** @returns {import("./commands.mjs").Command} */
function npm() {
  // On Windows npm is a batch file, which only a shell can run.
  return process.platform === "win32" ? ["cmd", "/c", "npm"] : ["npm"];
}
