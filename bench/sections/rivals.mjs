// Instance 1.5 by other solvers, as a table and a plot.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, targetDir } from "../../scripts/lib/paths.mjs";
import { inTurn } from "../lib/attempt.mjs";
import { IS_TRIAL } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { plot } from "../lib/plot.mjs";
import { describe, papersRadius } from "../lib/solver.mjs";
import { duration } from "../lib/words.mjs";
import { CONTENDERS, isInstalled } from "../rivals/contenders.mjs";

/** @typedef {import("../rivals/contenders.mjs").Contender} Contender */

const INSTANCE = "1.5";
const PLOT = "benchmarks.svg";

/** The loose layouts of a run's first moments would flatten the rest of the plot. */
const CEILING = 1.15;

/** @param {Contender & { points?: import("../rivals/contenders.mjs").Point[] }} result */
function row({ name, balanced, points }) {
  const last = points?.findLast(({ radius }) => Number.isFinite(radius));
  const absence = points ? "none found" : "skipped: could not be installed";
  return [
    name,
    balanced ? "yes" : "no",
    last?.radius.toFixed(3) ?? absence,
    last ? duration(last.seconds) : "",
  ];
}

export async function rivals() {
  const instance = { name: INSTANCE, items: (await describe(INSTANCE))?.items ?? [] };
  const results = await inTurn(CONTENDERS, async (contender) => ({
    ...contender,
    points: (await isInstalled(contender)) ? await contender.trace(instance) : undefined,
  }));
  const papers = await papersRadius(INSTANCE);
  const curves = results.flatMap(({ name, points }) =>
    points ? [{ name, points: points.filter(({ radius }) => radius <= CEILING * papers) }] : [],
  );
  const folder = IS_TRIAL ? targetDir : join(root, "docs");
  writeFileSync(
    join(folder, PLOT),
    plot(curves, { name: `The papers: ${papers.toFixed(3)}`, radius: papers }),
  );
  const figures = table(["Solver", "Balanced", "Radius", "Within"], results.map(row));
  return `${figures}\n\n![Radius against time on instance ${INSTANCE}](${PLOT})`;
}
