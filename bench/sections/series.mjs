// Equal spheres and equal discs, against the best known radii.

import { readFileSync } from "node:fs";
import { attempt } from "../lib/attempt.mjs";
import { table } from "../lib/document.mjs";
import { median, onAllCores, publishedRadius } from "../lib/solver.mjs";
import { duration, verdict } from "../lib/words.mjs";

/** TSH's table prints a radius for 32 spheres that is too small. */
const SPHERES_32 = 3.98745;

/** @param {number} count */
const sphereRecord = (count) => (count === 32 ? SPHERES_32 : publishedRadius(`spheres-${count}`, "tsh"));

/** @param {number} count */
function discRecord(count) {
  const lines = readFileSync(new URL("../data/equal-discs.csv", import.meta.url), "utf8").split("\n");
  return Number(lines.find((line) => line.startsWith(`${count},`))?.split(",")[1]);
}

/**
 * @param {object} series
 * @param {string} series.kind
 * @param {number} series.last It runs from two items to this many.
 * @param {(count: number) => number | Promise<number>} series.record
 * @param {number} series.tolerance
 * @param {number} series.needed How many must be within the tolerance.
 */
async function measureSeries({ kind, last, record, tolerance, needed }) {
  const counts = Array.from({ length: last - 1 }, (_, index) => index + 2);
  const runs = await onAllCores(counts, async (count) => {
    const known = await record(count);
    const run = await attempt(`${kind}-${count}`, { goal: known + tolerance, seconds: 5 });
    return { ...run, count, excess: run.radius - known };
  });
  const misses = runs
    .filter(({ met }) => !met)
    .map(({ count, excess }) => `${count} (${excess.toExponential(1)})`);
  const within = runs.length - misses.length;
  const target = `${needed} of ${runs.length} within ${tolerance.toExponential()}`;
  const row = [target, within, duration(median(runs.map((run) => run.seconds))), verdict(within >= needed)];
  const summary = table(["Target", "Within it", "Median time", "Verdict"], [row]);
  return misses.length > 0 ? `${summary}\n\nOutside it, n (excess): ${misses.join(", ")}.` : summary;
}

export const spheres = () =>
  measureSeries({ kind: "spheres", last: 50, record: sphereRecord, tolerance: 2e-4, needed: 49 });

export const discs = () =>
  measureSeries({ kind: "discs", last: 100, record: discRecord, tolerance: 1e-8, needed: 90 });

export async function thousand() {
  const known = discRecord(1000);
  const { met, radius, seconds } = await attempt("discs-1000", { goal: known * 1.004, seconds: 20 });
  const excess = `${(100 * (radius / known - 1)).toFixed(3)}%`;
  return table(
    ["Target", "Best known", "Radius", "Excess", "Time", "Verdict"],
    [["within 0.4% in 20 s", known.toFixed(7), radius.toFixed(7), excess, duration(seconds), verdict(met)]],
  );
}
