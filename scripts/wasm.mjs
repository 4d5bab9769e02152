// `npm run wasm`: builds the wasm from the working sources into target/pkg.

import { ensureDependencies } from "./lib/dependencies.mjs";
import { runScript } from "./lib/script.mjs";
import { buildFreshPackage } from "./lib/wasm-package.mjs";

runScript(() => {
  ensureDependencies();
  buildFreshPackage();
  console.log("target/pkg is up to date.");
});
