// `npm run bench:papers [-- SECTION…]`: runs the papers' tables, and writes docs/reproduction.md.

import { runScript } from "../scripts/lib/script.mjs";
import { fillSections, table } from "./lib/document.mjs";
import { buildSolver, INSTANCES, median, onAllCores, publishedRadius, SEEDS, solve } from "./lib/solver.mjs";

/** @param {number} steps */
const millions = (steps) => `${(steps / 1e6).toFixed(2)} M`;

/**
 * Bisects with the method's defaults.
 * @param {string} method
 * @param {string} input
 */
async function minimise(method, input) {
  const runs = await onAllCores(SEEDS, (seed) => solve(`${input} --method ${method} --seed ${seed}`));
  const radii = runs.map((run) => run?.radius ?? Infinity);
  const [best, published] = [Math.min(...radii), await publishedRadius(input, method)];
  const steps = median(runs.map((run) => run?.steps ?? 0));
  const figures = [published, best, median(radii)].map((radius) => radius.toFixed(7));
  const excess = `${(100 * (best / published - 1)).toFixed(3).replace("-0.000", "0.000")}%`;
  return { best, published, row: [`\`${input}\``, ...figures, excess, millions(steps)] };
}

/**
 * @param {string} method
 * @param {string[]} inputs
 * @param {{ absolute: number, relative: number }} near
 */
async function bisections(method, inputs, { absolute, relative }) {
  const results = [];
  for (const input of inputs) results.push(await minimise(method, input));
  const level = results.filter(({ best, published }) => best <= published + absolute).length;
  const close = results.filter(({ best, published }) => best <= published * (1 + relative)).length;
  const header = ["Input", "Published", "Best", "Median", "Best over published", "Median steps"];
  const summary = `Of ${inputs.length}, ${level} are at most ${absolute.toExponential()} above the published radius, and ${close} at most ${100 * relative}% above.`;
  return `${summary}\n\n${table(
    header,
    results.map(({ row }) => row),
  )}`;
}

async function qpasAtPublishedRadii() {
  const rows = [];
  for (const name of INSTANCES) {
    const published = await publishedRadius(name, "qpas");
    const flags = `${name} --method qpas --radius ${published + 2e-6} --steps 2e7`;
    const runs = await onAllCores(SEEDS, (seed) => solve(`${flags} --seed ${seed}`));
    const steps = runs.flatMap((run) => (run ? [run.steps] : []));
    const fewest = steps.length > 0 ? Math.min(...steps).toLocaleString("en") : "not found";
    rows.push([name, published.toFixed(7), `${steps.length} of ${SEEDS.length}`, fewest]);
    console.log(rows.at(-1)?.join("  "));
  }
  return table(["Instance", "Published", "Seeds that fit", "Fewest steps"], rows);
}

const SPHERES = Array.from({ length: 49 }, (_, index) => `spheres-${index + 2}`);
const DISCS = { absolute: 2e-6, relative: 0.04 };

runScript(async () => {
  buildSolver();
  await fillSections("reproduction.md", {
    "qpas-fit": qpasAtPublishedRadii,
    qpas: () => bisections("qpas", INSTANCES, DISCS),
    qpcfa: () => bisections("qpcfa", INSTANCES.slice(0, 10), DISCS),
    ls: () => bisections("ls", ["1.4 --max-unbalance 3.4", "1.5 --max-unbalance 20"], DISCS),
    tsh: () => bisections("tsh", SPHERES, { absolute: 2e-4, relative: 0.01 }),
  });
});
