// A deck with pins, clearances and a limit on its centroid, by `fast` and by SLSQP.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/paths.mjs";
import { FAST, inTurn } from "../lib/attempt.mjs";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { median, SEEDS, solve } from "../lib/solver.mjs";
import { verdict } from "../lib/words.mjs";
import { isInstalled, SLSQP } from "../rivals/contenders.mjs";
import { runPython } from "../rivals/python.mjs";
import { centroid } from "../rivals/validity.mjs";

const CSV = readFileSync(join(root, "bench", "data", "deck-24.csv"), "utf8");
const [GAP, WALL_GAP, MAX_OFFSET] = [5, 10, 3];
const APART = { names: ["P1", "P2"], distance: 300 };
const SECONDS = scaledSeconds(2);
const TARGET = 410.55;

/** Pins forbid spreading a rival's layout until it is valid, so it may miss a rule by this much. */
const TOLERANCE = 1e-6;

const PARTS = CSV.trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [label = "", radius, mass, x, y, pinned] = line.split(",");
    return {
      label,
      radius: Number(radius),
      mass: Number(mass),
      pin: pinned ? [Number(x), Number(y)] : undefined,
    };
  });

/** @param {number} seed */
async function byFast(seed) {
  const apart = `--apart ${APART.names.join(",")}=${APART.distance}`;
  const rules = `--gap ${GAP} --wall-gap ${WALL_GAP} --max-offset ${MAX_OFFSET} ${apart}`;
  const run = await solve(`- ${rules} ${FAST} --seed ${seed} --seconds ${SECONDS}`, CSV);
  return run?.radius ?? Infinity;
}

/** @param {number} seed */
async function bySlsqp(seed) {
  const finds = await runPython("run_slsqp.py", {
    radii: PARTS.map(({ radius }) => radius),
    masses: PARTS.map(({ mass }) => mass),
    pins: PARTS.flatMap(({ pin }, index) => (pin ? [[index, ...pin]] : [])),
    apart: [[...APART.names.map((name) => PARTS.findIndex(({ label }) => label === name)), APART.distance]],
    gap: GAP,
    wall_gap: WALL_GAP,
    max_offset: MAX_OFFSET,
    seconds: SECONDS,
    seed,
  });
  return Math.min(...finds.filter(({ seconds }) => seconds <= SECONDS).map(radiusOf));
}

/**
 * Infinite for a layout that breaks a rule.
 * @param {import("../rivals/contenders.mjs").Find} find
 */
function radiusOf({ centres }) {
  const discs = PARTS.map((part, index) => {
    const [x = Number.NaN, y = Number.NaN] = part.pin ?? centres[index] ?? [];
    return { ...part, x, y };
  });
  const spares = discs.flatMap((a, index) =>
    discs.slice(0, index).map((b) => {
      const least = [a, b].every(({ label }) => APART.names.includes(label)) ? APART.distance : GAP;
      return Math.hypot(a.x - b.x, a.y - b.y) - a.radius - b.radius - least;
    }),
  );
  const middle = centroid(discs);
  const isValid = Math.min(MAX_OFFSET - Math.hypot(middle.x, middle.y), ...spares) >= -TOLERANCE;
  return isValid
    ? Math.max(...discs.map(({ x, y, radius }) => Math.hypot(x, y) + radius + WALL_GAP))
    : Infinity;
}

/**
 * @param {string} name
 * @param {number[]} radii
 */
function row(name, radii) {
  const figures = [median(radii), Math.min(...radii), Math.max(...radii)];
  return [name, ...figures.map((radius) => (Number.isFinite(radius) ? radius.toFixed(3) : "none found"))];
}

export async function deck() {
  const ours = await inTurn(SEEDS, byFast);
  const theirs = (await isInstalled(SLSQP))
    ? row(SLSQP.name, await inTurn(SEEDS, bySlsqp))
    : [SLSQP.name, "skipped: could not be installed", "", ""];
  return table(
    ["Solver", "Median radius", "Best", "Worst", "Verdict"],
    [
      [...row("Quasipack fast", ours), verdict(median(ours) <= TARGET)],
      [...theirs, ""],
    ],
  );
}
