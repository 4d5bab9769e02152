// `npm run pkg`: brings the committed pkg/ up to date.

import { ensureDependencies } from "./lib/dependencies.mjs";
import { runScript } from "./lib/script.mjs";
import { buildCommittedPackage } from "./lib/wasm-package.mjs";

runScript(() => {
  ensureDependencies();
  buildCommittedPackage();
  console.log("pkg is up to date.");
});
