// Playwright starts this: the production build, on a sub-path, under the Content-Security-Policy.

import { runScript } from "./lib/script.mjs";
import { serveSite } from "./lib/server.mjs";
import { buildPage } from "./lib/site.mjs";
import { testSite } from "./lib/test-site.mjs";

runScript(async () => {
  await buildPage(testSite.outDir);
  await serveSite(testSite.outDir, testSite);
});
