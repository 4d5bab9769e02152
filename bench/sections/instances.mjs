// The papers' twelve instances.

import { attempt, FAST, inTurn } from "../lib/attempt.mjs";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { INSTANCES, median, onAllCores, papersRadius, SEEDS, solve } from "../lib/solver.mjs";
import { duration, verdict } from "../lib/words.mjs";

const SECONDS = 10;
const ROUNDING = 1e-7;

/** Its radius is still falling when the time is up, so its runs are not stopped at the goal. */
const OPEN = { instance: "1.5", goal: 698.6 };

/**
 * What a plain basin-hopping solver reached.
 * @type {Record<string, number>}
 */
const BASIN_HOPPING = { 2.3: 38.8379955083, 2.4: 49.3194533565, 2.6: 158.9626105248, 3.2: 211.33545 };

/** @param {number} seed */
async function fullRun(seed) {
  const run = await solve(`${OPEN.instance} ${FAST} --seed ${seed} --seconds ${scaledSeconds(SECONDS)}`);
  return { radius: run?.radius ?? Infinity, seconds: run?.seconds ?? Infinity };
}

/** @param {string} name */
async function measure(name) {
  const papers = await papersRadius(name);
  const isOpen = name === OPEN.instance;
  const goal = isOpen ? OPEN.goal : Math.min(papers, BASIN_HOPPING[name] ?? Infinity) + ROUNDING;
  const runs = await onAllCores(SEEDS, (seed) =>
    isOpen ? fullRun(seed) : attempt(name, { goal, seconds: SECONDS, seed }),
  );
  const radius = median(runs.map((run) => run.radius));
  const time = duration(median(runs.map((run) => run.seconds))) + (isOpen ? " (full run)" : "");
  const reached = `${runs.filter((run) => run.radius <= goal).length} of ${runs.length}`;
  return [
    name,
    papers.toFixed(7),
    goal.toFixed(7),
    radius.toFixed(7),
    reached,
    time,
    verdict(radius <= goal),
  ];
}

export async function instances() {
  const header = [
    "Instance",
    "Papers",
    "Target",
    "Median radius",
    "Seeds on target",
    "Median time",
    "Verdict",
  ];
  return table(header, await inTurn(INSTANCES, measure));
}
