// The same steps natively and in Chromium.

import { FAST, inTurn } from "../lib/attempt.mjs";
import { withBrowser } from "../lib/browser.mjs";
import { scaledSteps } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { solve } from "../lib/solver.mjs";
import { duration, grouped, verdict } from "../lib/words.mjs";

const LEAST_SPEED = 0.6;
const STEPS = { 1.5: 1e6, "spheres-50": 5e5, "discs-1000": 4e4 };

/**
 * @param {import("../lib/browser.mjs").SolveInBrowser} solveInBrowser
 * @param {string} name
 * @param {number} steps
 */
async function row(solveInBrowser, name, steps) {
  const native = await solve(`${name} ${FAST} --seed 1 --steps ${steps}`);
  if (!native) throw new Error(`No layout for ${name} in ${steps} steps.`);
  const wasm = await solveInBrowser({ name, seed: 1, steps });
  const [speed, agree] = [native.seconds / wasm.stepping, native.radius === wasm.radius];
  const figures = [grouped(steps), duration(native.seconds), duration(wasm.stepping), speed.toFixed(2)];
  return [name, ...figures, LEAST_SPEED, agree ? "yes" : "no", verdict(agree && speed >= LEAST_SPEED)];
}

export const wasm = () =>
  withBrowser(async (solveInBrowser, browser) =>
    table(
      ["Input", "Steps", "Native", browser, "Relative speed", "Target", "Same radius", "Verdict"],
      await inTurn(Object.entries(STEPS), ([name, steps]) => row(solveInBrowser, name, scaledSteps(steps))),
    ),
  );
