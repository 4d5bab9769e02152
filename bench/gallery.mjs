// `npm run bench:gallery [-- NAME…]`: keeps each instance's best layout in gallery/, with the command that repeats it.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/lib/paths.mjs";
import { runScript, ScriptError } from "../scripts/lib/script.mjs";
import { scaledSteps } from "./lib/budget.mjs";
import { buildSolver, INSTANCES, onAllCores, solve } from "./lib/solver.mjs";

const PROGRAM = "quasipack solve ";
const SEEDS = [1, 2, 3, 4];
const USUAL_STEPS = 2e5;

/** @type {Record<string, number>} */
const MORE_STEPS = { 1.5: 6e6, 2.3: 4e6, 2.4: 4e6, 2.6: 5e5, 3.2: 5e5 };

const folder = join(root, "gallery");

/**
 * What a command's file would hold.
 * @param {string} instance
 * @param {string} command
 */
async function exhibit(instance, command) {
  const run = await solve(command.slice(PROGRAM.length));
  if (!run) throw new ScriptError(`No layout came of: ${command}`);
  const { seconds: _, ...layout } = run;
  return { instance, command, ...layout };
}

/** @param {string} instance */
async function search(instance) {
  const steps = scaledSteps(MORE_STEPS[instance] ?? USUAL_STEPS);
  const found = await onAllCores(SEEDS, (seed) =>
    exhibit(instance, `${PROGRAM}${instance} --method fast --runs 1 --seed ${seed} --steps ${steps}`),
  );
  return found.reduce((best, other) => (other.radius < best.radius ? other : best));
}

/**
 * An old file's command runs again, since a change to the solver may change what it makes.
 * @param {string} instance
 */
async function update(instance) {
  const path = join(folder, `${instance}.json`);
  const old = existsSync(path) && JSON.parse(readFileSync(path, "utf8"));
  const again = old && (await exhibit(instance, old.command).catch(() => null));
  const found = await search(instance);
  const best = again && again.radius < found.radius ? again : found;
  writeFileSync(path, `${JSON.stringify(best, null, 2)}\n`);
  return best.radius;
}

runScript(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : INSTANCES;
  const unknown = names.find((name) => !INSTANCES.includes(name));
  if (unknown) throw new ScriptError(`No instance is called ${unknown}; there are ${INSTANCES.join(", ")}.`);
  buildSolver();
  mkdirSync(folder, { recursive: true });
  for (const name of names) console.log(`${name}: ${await update(name)}`);
});
