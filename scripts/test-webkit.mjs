// `npm run test:webkit`: the main flow in WebKitGTK, on a display of its own.

import { run } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { runScript } from "./lib/script.mjs";
import { buildPage } from "./lib/site.mjs";
import { testSite } from "./lib/test-site.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";
import { ensureWebKit } from "./lib/webkit.mjs";

runScript(async () => {
  ensureDependencies();
  ensureWebKit();
  selectFreshPackage();
  await buildPage(testSite.outDir);
  const node = [process.execPath, "--test-reporter=spec", ...process.argv.slice(2)];
  run(
    [
      "xvfb-run",
      "--auto-servernum",
      "--server-args=-screen 0 1440x1000x24 -nolisten tcp",
      ...node,
      "tests/webkit/flow.mjs",
    ],
    { GDK_BACKEND: "x11" },
  );
});
