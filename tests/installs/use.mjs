// A user's program, which scripts/test-installs.mjs runs in Node and in a browser.

import { createStepper, solve } from "quasipack";
// In Node this is what a server that renders pages does, and must be harmless.
import "quasipack/element";

/** Makes the same run in both ways. */
export async function use() {
  const options = { seed: 7, steps: 5000 };
  const stepper = await createStepper("2.4", options);
  while (!stepper.step(700).end);
  return { solved: await solve("2.4", options), stepped: stepper.best() };
}
