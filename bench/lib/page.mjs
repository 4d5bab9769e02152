// Opens the built page in Chromium.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions, ensureChromium } from "../../scripts/lib/chromium.mjs";
import { targetDir } from "../../scripts/lib/paths.mjs";
import { serveSite } from "../../scripts/lib/server.mjs";
import { buildPage } from "../../scripts/lib/site.mjs";
import { selectFreshPackage } from "../../scripts/lib/wasm-package.mjs";
import { IS_TRIAL } from "./budget.mjs";
import { fillSections } from "./document.mjs";
import { overhearWasm } from "./footprint.mjs";
import { hardware } from "./words.mjs";

/**
 * Fills a section of docs/benchmarks.md from a copy of the site, which no other build disturbs.
 * @param {string} name
 * @param {(url: string) => Promise<string>} measure
 */
export async function measurePage(name, measure) {
  const folder = join(targetDir, `bench-${name}`);
  selectFreshPackage();
  ensureChromium();
  await buildPage(folder);
  const { url, close } = await serveSite(folder, { port: 0 });
  const signed = async () => `${await measure(url)}\n\n<sub>Measured on ${hardware()}.</sub>`;
  await fillSections("benchmarks.md", { [name]: signed }, { onlyPrint: IS_TRIAL }).finally(close);
}

/**
 * Each page has a browser of its own, so that its processes can be told apart. An error in the page fails the work.
 * @template Outcome
 * @param {{ url: string, link: string, viewport: { width: number, height: number }, pace?: string }} visit
 * @param {(page: import("@playwright/test").Page) => Promise<Outcome>} work
 */
export async function withPage({ url, link, viewport, pace }, work) {
  const options = chromiumLaunchOptions();
  // Playwright has no other way to collect a worker's garbage.
  const browser = await chromium.launch({
    ...options,
    args: [...(options.args ?? []), "--js-flags=--expose-gc"],
  });
  try {
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    /** @type {Promise<never>} */
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    await overhearWasm(page);
    page.setDefaultTimeout(120_000);
    await page.goto(`${url}#${link}`);
    if (pace) await page.getByRole("combobox", { name: "Pace" }).selectOption(pace);
    return await Promise.race([failure, work(page)]);
  } finally {
    await browser.close();
  }
}
