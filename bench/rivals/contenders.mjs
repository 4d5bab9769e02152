// Each solver in the comparison, as a way to get its radius against time.

import { ensurePythonPackage } from "../../scripts/lib/python.mjs";
import { warn } from "../../scripts/lib/script.mjs";
import { scaledSeconds } from "../lib/budget.mjs";
import { median, onAllCores, solve } from "../lib/solver.mjs";
import { runPython } from "./python.mjs";
import { validRadius } from "./validity.mjs";

/**
 * @typedef {{ name: string, items: { radius: number, mass: number }[] }} Instance
 * @typedef {{ seconds: number, centres: [number, number][] }} Find
 * @typedef {{ seconds: number, radius: number }} Point
 * @typedef {object} Contender
 * @property {string} name
 * @property {boolean} balanced
 * @property {() => unknown} [install]
 * @property {(instance: Instance) => Promise<Point[]>} trace
 */

const SEEDS = [1, 2, 3];
const TIMES = [0.01, 0.03, 0.1, 0.3, 1, 3, 10].map(scaledSeconds);

/**
 * @param {Instance} instance
 * @param {Find[]} finds
 * @param {boolean} balanced
 */
function validPoints({ items }, finds, balanced) {
  return finds.map(({ seconds, centres }) => {
    const discs = items.map((item, index) => {
      const [x, y] = centres[index] ?? [Number.NaN, Number.NaN];
      return { ...item, x, y };
    });
    return { seconds, radius: validRadius(discs, balanced) };
  });
}

/**
 * @param {string} method
 * @param {Instance} instance
 */
async function traceOurs(method, { name }) {
  const jobs = TIMES.toReversed().flatMap((seconds) => SEEDS.map((seed) => ({ seconds, seed })));
  const runs = await onAllCores(jobs, async ({ seconds, seed }) => {
    const run = await solve(`${name} --method ${method} --threads 1 --seed ${seed} --seconds ${seconds}`);
    return { seconds, radius: run?.radius ?? Infinity };
  });
  return TIMES.map((seconds) => ({
    seconds,
    radius: median(runs.filter((run) => run.seconds === seconds).map((run) => run.radius)),
  }));
}

/**
 * @param {Point[]} points
 * @param {number} seconds
 */
const bestBy = (points, seconds) =>
  Math.min(...points.filter((point) => point.seconds <= seconds).map((point) => point.radius));

/** @param {Instance} instance */
async function traceSlsqp(instance) {
  const [radii, masses] = [
    instance.items.map((item) => item.radius),
    instance.items.map((item) => item.mass),
  ];
  const runs = await onAllCores(SEEDS, async (seed) =>
    validPoints(
      instance,
      await runPython("run_slsqp.py", { radii, masses, seed, seconds: TIMES.at(-1) }),
      true,
    ),
  );
  return TIMES.map((seconds) => ({ seconds, radius: median(runs.map((run) => bestBy(run, seconds))) }));
}

/** @param {Instance} instance */
async function traceCirclify(instance) {
  const radii = instance.items.map((item) => item.radius);
  return validPoints(instance, await runPython("run_circlify.py", { radii }), false);
}

/** @param {Instance} instance */
async function traceD3({ items }) {
  const { packSiblings } = await import("d3-hierarchy");
  const largestFirst = items.map((item) => ({ ...item, r: item.radius })).sort((a, b) => b.r - a.r);
  const began = performance.now();
  const discs = packSiblings(largestFirst);
  return [{ seconds: (performance.now() - began) / 1000, radius: validRadius(discs, false) }];
}

/** @param {Contender} contender */
export async function isInstalled({ name, install }) {
  try {
    await install?.();
    return true;
  } catch (error) {
    warn(`Skipping ${name}, which could not be installed. ${error}`);
    return false;
  }
}

/** @type {Contender} */
export const SLSQP = {
  name: "SciPy SLSQP",
  balanced: true,
  install: () => ensurePythonPackage("scipy"),
  trace: traceSlsqp,
};

/** @type {Contender[]} */
export const CONTENDERS = [
  { name: "Quasipack fast", balanced: true, trace: (instance) => traceOurs("fast", instance) },
  { name: "Quasipack QPAS", balanced: true, trace: (instance) => traceOurs("qpas", instance) },
  SLSQP,
  { name: "circlify", balanced: false, install: () => ensurePythonPackage("circlify"), trace: traceCirclify },
  { name: "d3 packSiblings", balanced: false, install: () => import("d3-hierarchy"), trace: traceD3 },
];
