// QUASIPACK_BENCH_SCALE multiplies every budget, so that the tooling can be tried in seconds.

import { ScriptError } from "../../scripts/lib/script.mjs";

export const SCALE = Number(process.env.QUASIPACK_BENCH_SCALE || 1);
if (!(SCALE > 0)) throw new ScriptError("QUASIPACK_BENCH_SCALE must be a number above 0.");

/** A trial's figures say nothing about the targets, so they stay out of the docs. */
export const IS_TRIAL = SCALE !== 1;

/** @param {number} seconds */
export const scaledSeconds = (seconds) => seconds * SCALE;

/** @param {number} steps */
export const scaledSteps = (steps) => Math.ceil(steps * SCALE);
