// From 100 to 10,000 discs with radii uniform in [1, 2].

import { attempt, FAST, inTurn } from "../lib/attempt.mjs";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { peakMemory } from "../lib/memory.mjs";
import { solve } from "../lib/solver.mjs";
import { duration, grouped, verdict } from "../lib/words.mjs";

const COUNTS = [100, 1000, 10_000];

/** Growth counts as linear while the cost for each item rises by at most this factor. */
const LINEAR = 2;
const DENSITY = { target: 0.82, enough: 0.83, seconds: 30 };

/**
 * From Park and Miller's generator, since `Math.random` takes no seed.
 * @param {number} count
 */
function uniformRadii(count) {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % modulus;
    return 1 + state / modulus;
  });
}

/** @param {number[]} radii */
const toCsv = (radii) => `radius\n${radii.join("\n")}\n`;

/** @param {number} count */
async function cost(count) {
  const [flags, csv] = [`- ${FAST} --seconds ${scaledSeconds(2)}`, toCsv(uniformRadii(count))];
  const run = await solve(flags, csv);
  const nanoseconds = run ? (1e9 * run.seconds) / run.steps : Infinity;
  return { count, nanoseconds, bytes: peakMemory(flags, csv) };
}

/**
 * @param {string} measure
 * @param {number[]} costs
 * @param {number} base The index of the cost that the others are compared with.
 */
function growthRow(measure, costs, base) {
  if (costs.some(Number.isNaN)) return [measure, ...costs.map(() => ""), "", "not measured: needs GNU time"];
  const ratios = costs.map((cost) => cost / (costs[base] ?? Number.NaN));
  const cells = costs.map((cost, index) => `${grouped(Math.round(cost))} (${ratios[index]?.toFixed(2)}×)`);
  const isLinear = ratios.slice(base).every((ratio) => ratio <= LINEAR);
  return [measure, ...cells, `grows at most ${LINEAR}×`, verdict(isLinear)];
}

export async function scale() {
  const program = await cost(2);
  const costs = await inTurn(COUNTS, cost);
  const times = costs.map(({ nanoseconds, count }) => nanoseconds / count);
  const memories = costs.map(({ bytes, count }) => Math.max(0, bytes - program.bytes) / count);
  return table(
    ["For each item", ...COUNTS.map((count) => `n = ${grouped(count)}`), "Target", "Verdict"],
    // At n = 100, the items' memory is lost in the noise of the program's own.
    [growthRow("A step, ns", times, 0), growthRow("Peak memory, bytes", memories, 1)],
  );
}

export async function density() {
  const radii = uniformRadii(10_000);
  const area = radii.reduce((sum, radius) => sum + radius ** 2, 0);
  const goal = Math.sqrt(area / DENSITY.enough);
  const run = await attempt("-", { goal, seconds: DENSITY.seconds, csv: toCsv(radii) });
  const reached = area / run.radius ** 2;
  const target = `a density of ${DENSITY.target} for n = ${grouped(radii.length)} in ${DENSITY.seconds} s`;
  return table(
    ["Target", "Density", `Time to ${DENSITY.enough}`, "Verdict"],
    [[target, reached.toFixed(4), duration(run.seconds), verdict(reached >= DENSITY.target)]],
  );
}
