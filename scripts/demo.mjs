// `npm run demo`: makes the README's GIF with the page's own film dialog.

import { statSync } from "node:fs";
import { join } from "node:path";
import { chromiumLaunchOptions, ensureChromium } from "./lib/chromium.mjs";
import { ensureDependencies } from "./lib/dependencies.mjs";
import { root, targetDir } from "./lib/paths.mjs";
import { runScript, ScriptError } from "./lib/script.mjs";
import { serveSite } from "./lib/server.mjs";
import { buildPage } from "./lib/site.mjs";

/** With one layout in a round, the layout that gets stuck is the one that jumps. */
const RUN = "v=1&problem=2.4&method=qpas&seed=1&radius=50&set.population=1";
const STEPS = { from: 20, to: 230 };
const GIF = join(root, "docs", "demo.gif");
const LIMIT_KB = 1500;

runScript(async () => {
  const siteDir = join(targetDir, "demo-site");
  ensureDependencies();
  ensureChromium();
  await buildPage(siteDir);
  const { url, close } = await serveSite(siteDir, { port: 0 });
  await film(url).finally(close);
  const size = Math.ceil(statSync(GIF).size / 1000);
  console.log(`Wrote docs/demo.gif (${size} KB).`);
  if (size > LIMIT_KB) throw new ScriptError(`The limit is ${LIMIT_KB} KB.`);
});

/** @param {string} url */
async function film(url) {
  // Loaded late, because this file starts before the dependencies are installed.
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ locale: "en", serviceWorkers: "block" });
    await page.goto(`${url}#${RUN}&step=1`);
    await page.waitForSelector('.workbench[data-step="1"]');
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await page.getByRole("button", { name: "Make a video or GIF" }).click();
    await page.getByRole("textbox", { name: "From step" }).fill(String(STEPS.from));
    await page.getByRole("textbox", { name: "To step" }).fill(String(STEPS.to));
    await page.getByRole("radio", { name: "GIF" }).check();
    await page.getByRole("radio", { name: "10 s" }).check();
    const downloading = page.waitForEvent("download", { timeout: 300_000 });
    await page.getByRole("button", { name: "Make the film" }).click();
    await (await downloading).saveAs(GIF);
  } finally {
    await browser.close();
  }
}
