// Runs the rivals that are written in Python, in a virtual environment of their own.

import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root, targetDir } from "../../scripts/lib/paths.mjs";

const run = promisify(execFile);
const environment = join(targetDir, "bench-venv");
const onWindows = process.platform === "win32";
const python = join(environment, onWindows ? "Scripts/python.exe" : "bin/python");
const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", VECLIB_MAXIMUM_THREADS: "1" };

/** @param {string} requirement */
export async function install(requirement) {
  if (!existsSync(python)) await run(onWindows ? "python" : "python3", ["-m", "venv", environment]);
  await run(python, ["-m", "pip", "install", "--quiet", requirement]);
}

/**
 * A script takes its job as JSON, and prints the layouts that it found, and when.
 * @param {string} script
 * @param {object} job
 * @returns {Promise<import("./contenders.mjs").Find[]>}
 */
export async function runPython(script, job) {
  const words = [join(root, "bench", "rivals", script), JSON.stringify(job)];
  const { stdout } = await run(python, words, { env: { ...process.env, ...ONE_THREAD }, maxBuffer: 1e8 });
  return JSON.parse(stdout);
}
