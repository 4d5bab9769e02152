// Holds the workbench to its download budget.

import { join } from "node:path";
import { ensureChromium } from "./lib/chromium.mjs";
import { targetDir } from "./lib/paths.mjs";
import { runScript, ScriptError } from "./lib/script.mjs";
import { buildPage } from "./lib/site.mjs";
import { startupBytes } from "./lib/size.mjs";
import { selectFreshPackage } from "./lib/wasm-package.mjs";

const LIMIT_KB = 600;

runScript(async () => {
  const siteDir = join(targetDir, "measured-site");
  ensureChromium();
  selectFreshPackage();
  await buildPage(siteDir);
  const english = Math.ceil((await startupBytes(siteDir, "en")) / 1000);
  const chinese = Math.ceil((await startupBytes(siteDir, "zh-CN")) / 1000);
  console.log(
    `The workbench loads ${english} KB gzipped before its first frame, and ${chinese} KB in Chinese.`,
  );
  if (Math.max(english, chinese) > LIMIT_KB) throw new ScriptError(`The limit is ${LIMIT_KB} KB.`);
});
