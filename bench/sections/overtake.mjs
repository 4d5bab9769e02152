// How soon instance 1.5 goes below the papers' radius.

import { attempt, inTurn } from "../lib/attempt.mjs";
import { withBrowser } from "../lib/browser.mjs";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { median, SEEDS } from "../lib/solver.mjs";
import { duration, verdict } from "../lib/words.mjs";

const GOAL = 712.406;
const PATIENCE = 5;

/**
 * @param {string} where
 * @param {number} limit
 * @param {(seed: number) => Promise<{ radius: number, seconds: number }>} run
 */
async function row(where, limit, run) {
  const times = (await inTurn(SEEDS, run)).map(({ radius, seconds }) =>
    radius <= GOAL ? seconds : Infinity,
  );
  const [typical, slowest] = [median(times), Math.max(...times)];
  return [where, `under ${duration(limit)}`, duration(typical), duration(slowest), verdict(typical < limit)];
}

export async function overtake() {
  const native = await row("Native", 0.3, (seed) => attempt("1.5", { goal: GOAL, seconds: PATIENCE, seed }));
  const job = { name: "1.5", steps: 1e9, goal: GOAL, seconds: scaledSeconds(PATIENCE) };
  const browser = await withBrowser((solve, name) => row(name, 1, (seed) => solve({ ...job, seed })));
  return table(["Where", "Target", "Median", "Slowest", "Verdict"], [native, browser]);
}
