// `npm run dev`: Vite's development server on target/pkg. Arguments go to Vite.

import { npmTool, run } from "./lib/commands.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { runScript } from "./lib/script.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";

runScript(() => {
  ensureDependencies();
  selectFreshPackage();
  run(npmTool("vite", "vite", ...process.argv.slice(2)));
});
