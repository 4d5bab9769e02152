// Holds the workbench to its download budget.

import { join } from "node:path";
import { targetDir } from "./lib/paths.mjs";
import { runScript, ScriptError } from "./lib/script.mjs";
import { buildSite } from "./lib/site.mjs";
import { startupBytes } from "./lib/size.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";

const LIMIT_KB = 600;

runScript(async () => {
  const siteDir = join(targetDir, "measured-site");
  selectFreshPackage();
  await buildSite(siteDir, { manifest: true });
  const kilobytes = Math.ceil(startupBytes(siteDir) / 1000);
  console.log(`The workbench loads ${kilobytes} KB gzipped before its first frame.`);
  if (kilobytes > LIMIT_KB) throw new ScriptError(`The limit is ${LIMIT_KB} KB.`);
});
