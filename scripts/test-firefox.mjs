// `npm run test:firefox`: the main flow in Firefox, on a sub-path and under the Content-Security-Policy.

import { ensureCjkFonts } from "./lib/chromium.mjs";
import { run } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { ensureFirefox } from "./lib/firefox.mjs";
import { runScript } from "./lib/script.mjs";
import { buildPage } from "./lib/site.mjs";
import { testSite } from "./lib/test-site.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";

runScript(async () => {
  ensureDependencies();
  ensureFirefox();
  ensureCjkFonts();
  selectFreshPackage();
  await buildPage(testSite.outDir);
  run([process.execPath, "--test-reporter=spec", ...process.argv.slice(2), "tests/firefox/flow.mjs"]);
});
