// How figures read in the docs.

import { availableParallelism, cpus, machine, type } from "node:os";

/** @param {boolean} met */
export const verdict = (met) => (met ? "met" : "**missed**");

/** @param {number} seconds */
export function duration(seconds) {
  if (!Number.isFinite(seconds)) return "not reached";
  return seconds < 1 ? `${(1000 * seconds).toFixed(0)} ms` : `${seconds.toFixed(1)} s`;
}

/** @param {number} count */
export const grouped = (count) => count.toLocaleString("en");

export const hardware = () =>
  `${cpus()[0]?.model.trim() ?? "an unknown processor"}, ${availableParallelism()} cores, ${type()} ${machine()}`;
