// Runs the release build of the command line.

import { execFile, execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/lib/paths.mjs";

export const SEEDS = [1, 2, 3, 4, 5];
export const INSTANCES = ["1.1", "1.2", "1.4", "1.5", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "3.1", "3.2"];

/**
 * @typedef {object} Result
 * @property {number} radius
 * @property {number} steps
 * @property {{ method: string, radius: number }[]} published
 * @property {{ radius: number, mass: number }[]} items
 * @property {number} seconds
 */

export const binary = process.env.QUASIPACK_BINARY ?? join(root, "target", "release", "quasipack");

export function buildSolver() {
  if (!process.env.QUASIPACK_BINARY)
    execFileSync("cargo", ["build", "--release"], { cwd: root, stdio: "inherit" });
}

/**
 * Undefined where no layout was found.
 * @param {string} flags
 * @param {string} [input]
 * @returns {Promise<Result | undefined>}
 */
export function solve(flags, input = "") {
  const began = performance.now();
  return new Promise((resolve, reject) => {
    const words = ["solve", ...flags.split(" ").filter(Boolean), "--format", "json"];
    const child = execFile(binary, words, { maxBuffer: 1e8 }, (error, output) => {
      if (!error) resolve({ ...JSON.parse(output), seconds: (performance.now() - began) / 1000 });
      else if (error.code === 1) resolve(undefined);
      else reject(error);
    });
    child.stdin?.end(input || undefined);
  });
}

/**
 * Like `map`, with one job running on each core.
 * @template Job, Outcome
 * @param {readonly Job[]} jobs
 * @param {(job: Job) => Promise<Outcome>} work
 */
export async function onAllCores(jobs, work) {
  /** @type {Outcome[]} */
  const outcomes = [];
  const queue = jobs.entries();
  const worker = async () => {
    for (const [index, job] of queue) outcomes[index] = await work(job);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return outcomes;
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/**
 * What the command line reports of a problem whatever the search finds: its items and published radii.
 * @param {string} input
 */
export const describe = (input) => solve(`${input} --method ls --steps 1`);

/**
 * The radius in a method's paper, which the command line reports beside any result.
 * @param {string} input
 * @param {string} method
 */
export async function publishedRadius(input, method) {
  const result = await describe(input);
  return result?.published.find((paper) => paper.method === method)?.radius ?? Number.NaN;
}

/**
 * The lower of the radii in the QPCFA (2013) and QPAS (2016) papers.
 * @param {string} instance
 */
export async function papersRadius(instance) {
  const papers = (await describe(instance))?.published ?? [];
  return Math.min(
    ...papers.filter(({ method }) => ["qpcfa", "qpas"].includes(method)).map(({ radius }) => radius),
  );
}
