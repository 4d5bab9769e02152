// `npm run bench [-- SECTION…]`: measures the fast method against its targets, and writes docs/benchmarks.md.

import { runScript } from "../scripts/lib/script.mjs";
import { IS_TRIAL } from "./lib/budget.mjs";
import { fillSections } from "./lib/document.mjs";
import { buildSolver } from "./lib/solver.mjs";
import { hardware } from "./lib/words.mjs";
import { deck } from "./sections/deck.mjs";
import { instances } from "./sections/instances.mjs";
import { overtake } from "./sections/overtake.mjs";
import { rivals } from "./sections/rivals.mjs";
import { density, scale } from "./sections/scale.mjs";
import { discs, spheres, thousand } from "./sections/series.mjs";
import { wasm } from "./sections/wasm.mjs";

const SECTIONS = { instances, overtake, rivals, deck, spheres, discs, thousand, scale, density, wasm };

runScript(async () => {
  buildSolver();
  // Sections can be rerun singly, so each names its own hardware.
  const signed = Object.entries(SECTIONS).map(([name, measure]) => [
    name,
    async () => `${await measure()}\n\n<sub>Measured on ${hardware()}.</sub>`,
  ]);
  await fillSections("benchmarks.md", Object.fromEntries(signed), { onlyPrint: IS_TRIAL });
});
