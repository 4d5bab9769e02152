import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromiumLaunchOptions } from "./chromium.mjs";
import { serveSite } from "./server.mjs";

/**
 * The gzipped bytes that a browser asks for, workers included, until the workbench has its first frame.
 * @param {string} siteDir
 * @param {string} locale
 */
export async function startupBytes(siteDir, locale) {
  const { url, close } = await serveSite(siteDir, { port: 0 });
  const asked = await startupRequests(url, locale).finally(close);
  const files = new Set(asked.map((address) => new URL(address).pathname.replace(/\/$/, "/index.html")));
  return [...files].reduce((total, file) => total + gzipSync(readFileSync(join(siteDir, file))).length, 0);
}

/**
 * @param {string} url
 * @param {string} locale
 */
async function startupRequests(url, locale) {
  // Loaded late, because this file is imported before the dependencies are installed.
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ locale, serviceWorkers: "block", reducedMotion: "reduce" });
    /** @type {string[]} */
    const asked = [];
    page.context().on("request", (request) => asked.push(request.url()));
    await page.goto(url);
    await page.waitForSelector(".workbench[data-digest]");
    return [...asked];
  } finally {
    await browser.close();
  }
}
