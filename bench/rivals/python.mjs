// Runs the rivals that are written in Python.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../scripts/lib/paths.mjs";
import { python } from "../../scripts/lib/python.mjs";

const run = promisify(execFile);
const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1", VECLIB_MAXIMUM_THREADS: "1" };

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
