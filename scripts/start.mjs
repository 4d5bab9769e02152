// `npm start`: from a fresh clone to the page's address.

import { ensureDependencies } from "./lib/dependencies.mjs";
import { distDir } from "./lib/paths.mjs";
import { portOption, withPortFromNpm } from "./lib/port.mjs";
import { runScript } from "./lib/script.mjs";
import { serveSite } from "./lib/server.mjs";
import { buildSite } from "./lib/site.mjs";
import { refreshCommittedPackage } from "./lib/wasm-package.mjs";

runScript(async () => {
  const port = portOption(withPortFromNpm(process.argv.slice(2), process.env));
  ensureDependencies();
  refreshCommittedPackage();
  await buildSite(distDir);
  const { url } = await serveSite(distDir, { port });
  console.log(`\nQuasipack is at ${url} (Ctrl+C stops it)`);
});
