// The npm package's API.

import { check, refuse } from "./checks.ts";
import { nextTask } from "./next-task.ts";
import { startRun } from "./run.ts";
import type { Layout, Options, Problem, SolveOptions, Stepper } from "./types.ts";

export { InputError, NoLayoutError } from "./errors.ts";
export type * from "./types.ts";

/** How long `solve` works before it lets the event loop turn. */
const SLICE_MILLISECONDS = 10;

/** The most that the engine accepts; no run gets there. */
const UNLIMITED_STEPS = 9e15;

/**
 * Packs the items into the smallest container that it can find, or into `options.radius` or `options.box`.
 * Rejects with an `InputError` for bad input, and with a `NoLayoutError` if it finds no layout.
 */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Layout> {
  const { seconds, signal, ...rest } = check(options, "object", "options");
  if (seconds !== undefined && !(check(seconds, "number", "seconds") > 0)) {
    refuse("seconds", `it must be above 0, but is ${seconds}`);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    refuse("signal", "it must be an AbortSignal");
  }
  const steps = rest.steps === undefined && seconds !== undefined ? UNLIMITED_STEPS : rest.steps;
  const run = await startRun(problem, { ...rest, steps });
  const deadline = performance.now() + 1000 * (seconds ?? Infinity);
  try {
    do {
      await nextTask();
      signal?.throwIfAborted();
    } while (run.workFor(SLICE_MILLISECONDS) && performance.now() < deadline);
    return run.result();
  } finally {
    run.free();
  }
}

/** Begins the run that `solve` would make, at step 0. Rejects with an `InputError` for bad input. */
export async function createStepper(problem: Problem, options: Options = {}): Promise<Stepper> {
  const run = await startRun(problem, options);
  return { step: (count = 1) => run.step(count), best: () => run.best(), free: () => run.free() };
}
