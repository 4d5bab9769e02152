// One Firefox for the whole file. Each test gets a page, fails on any error in it, and leaves a screenshot.

import assert from "node:assert/strict";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchFirefox } from "../../scripts/lib/firefox.mjs";
import { serveSite } from "../../scripts/lib/server.mjs";
import { testSite } from "../../scripts/lib/test-site.mjs";
import { downloaded, press, stateOf } from "../flow/main.mjs";

/** @typedef {import("puppeteer-core").Page} Page */

export const resultsDir = join(testSite.resultsDir, "firefox");
rmSync(resultsDir, { recursive: true, force: true });
mkdirSync(resultsDir, { recursive: true });

const site = await serveSite(testSite.outDir, testSite);
const browser = await launchFirefox(resultsDir);
after(() => browser.close().finally(site.close));

/**
 * @param {string} name
 * @param {string} link
 * @param {(page: Page) => Promise<void>} walk
 */
export function visit(name, link, walk) {
  test(name, async () => {
    // A context of its own, so that no test finds the stored work of another.
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    const errors = await errorsOf(page);
    try {
      await page.goto(`${site.url}#${link}`);
      await walk(page);
    } finally {
      await page.screenshot({ path: join(resultsDir, `${name.replace(/\W+/g, "-")}.png`) });
      await context.close();
    }
    assert.deepEqual(errors, []);
  });
}

/** @param {Page} page */
async function errorsOf(page) {
  /** @type {string[]} */
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  // Firefox keeps these from the console that Puppeteer hears.
  await page.evaluateOnNewDocument(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
      console.error(`${violatedDirective} refused ${blockedURI}`),
    ),
  );
  return errors;
}

/**
 * @param {Page} page
 * @returns {import("../flow/main.mjs").Driver}
 */
export const driverOf = (page) => ({
  evaluate: (script, given) => page.evaluate(script, given),
  click: (selector) => page.click(selector),
  upload: async (selector, path) => (await page.$(selector))?.uploadFile(path),
  download: (name, start) => start().then(() => downloaded(resultsDir, name)),
});

/** @param {Page} page */
export async function runToEnd(page) {
  await page.waitForSelector(".workbench[data-step]");
  await page.select("select:has([value=flat-out])", "flat-out");
  if ((await stateOf(page, "playing")) === "false") await press(page, "Play");
  const isDone = () => document.querySelector(".workbench[data-phase=done]") !== null;
  await page.waitForFunction(isDone, { polling: 250, timeout: 600_000 });
}

/**
 * The share of the stage that is painted.
 * @param {Page} page
 */
export function paintedShare(page) {
  return page.$eval(".stage canvas", async (canvas) => {
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    const { data = [] } = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height) ?? {};
    return data.filter((value, at) => at % 4 === 3 && value > 0).length / (data.length / 4);
  });
}
