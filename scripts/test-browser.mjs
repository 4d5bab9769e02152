// `npm run test:browser`: only the browser tests. Arguments go to Playwright.

import { ensureChromium } from "./lib/chromium.mjs";
import { npmTool, run } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { runScript } from "./lib/script.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";

runScript(() => {
  ensureDependencies();
  ensureChromium();
  selectFreshPackage();
  run(npmTool("@playwright/test", "playwright", "test", ...process.argv.slice(2)));
});
