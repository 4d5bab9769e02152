// One timed run on one thread.

import { scaledSeconds } from "./budget.mjs";
import { solve } from "./solver.mjs";

export const FAST = "--method fast --threads 1";

/**
 * Runs `fast` until it reaches the goal or its time is up. A run that misses never reaches it: its time is infinite.
 * @param {string} input
 * @param {{ goal: number, seconds: number, seed?: number, csv?: string }} terms
 */
export async function attempt(input, { goal, seconds, seed = 1, csv }) {
  const limits = `--target ${goal} --seconds ${scaledSeconds(seconds)}`;
  const run = await solve(`${input} ${FAST} --seed ${seed} ${limits}`, csv);
  const met = run !== undefined && run.radius <= goal;
  return { met, radius: run?.radius ?? Infinity, seconds: met ? run.seconds : Infinity };
}

/**
 * Like `map`, with one job at a time, for timings that a busy neighbour would spoil.
 * @template Job, Outcome
 * @param {readonly Job[]} jobs
 * @param {(job: Job) => Promise<Outcome>} work
 */
export async function inTurn(jobs, work) {
  /** @type {Outcome[]} */
  const outcomes = [];
  for (const job of jobs) outcomes.push(await work(job));
  return outcomes;
}
