// `npm run build`: writes the static site to dist/.

import { ensureDependencies } from "./lib/dependencies.mjs";
import { distDir } from "./lib/paths.mjs";
import { runScript } from "./lib/script.mjs";
import { buildSite } from "./lib/site.mjs";
import { refreshCommittedPackage } from "./lib/wasm-package.mjs";

runScript(async () => {
  ensureDependencies();
  refreshCommittedPackage();
  await buildSite(distDir);
  console.log("The site is in dist/. It works from any path of any static host.");
});
