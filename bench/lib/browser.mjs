// Runs the wasm in Chromium.

import { chromium } from "@playwright/test";
import { chromiumLaunchOptions, ensureChromium } from "../../scripts/lib/chromium.mjs";
import { wasmPackage } from "../../scripts/lib/paths.mjs";
import { serveSite } from "../../scripts/lib/server.mjs";
import { selectFreshPackage } from "../../scripts/lib/wasm-package.mjs";

/**
 * @typedef {{ name: string, seed: number, steps: number, goal?: number, seconds?: number }} Job
 * @typedef {(job: Job) => ReturnType<typeof runInPage>} SolveInBrowser
 */

/**
 * Playwright sends this to the page as text, so it can use nothing else in this file.
 * @param {Job & { script: string }} job
 */
async function runInPage({ script, name, seed, steps, goal = 0, seconds = Infinity }) {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  /** @type {typeof import("#wasm/quasipack.js")} */
  const wasm = await import(script);
  await wasm.default();
  const setup = { method: "fast", seed: `${seed}`, steps: `${steps}`, settings: {} };
  const run = new wasm.LiveRun({ problem: { kind: "instance", name }, ...setup });
  // With a goal to watch for, it looks as often as the page does.
  const milliseconds = goal > 0 ? 12 : Infinity;
  const startup = elapsed();
  for (;;) {
    run.advance({ steps: Infinity, milliseconds, until: [] });
    const stepping = elapsed() - startup;
    const { best, end } = run.snapshot().frame;
    const radius = best?.radius ?? Infinity;
    if (end || radius <= goal || elapsed() >= seconds) return { radius, seconds: elapsed(), stepping };
  }
}

/**
 * Each job gets a new profile, so that it downloads and compiles the wasm as a first visit does.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @param {Job} job
 */
async function runInNewPage(browser, url, job) {
  const page = await browser.newPage();
  await page.route(url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(url);
  const outcome = await page.evaluate(runInPage, { ...job, script: `${url}quasipack.js` });
  await page.close();
  return outcome;
}

/**
 * @template Outcome
 * @param {(solveInBrowser: SolveInBrowser, browserName: string) => Promise<Outcome>} work
 */
export async function withBrowser(work) {
  selectFreshPackage();
  ensureChromium();
  const browser = await chromium.launch(chromiumLaunchOptions());
  const { url, close } = await serveSite(wasmPackage());
  try {
    return await work(
      (job) => runInNewPage(browser, url, job),
      `Chromium ${parseInt(browser.version(), 10)}`,
    );
  } finally {
    await browser.close();
    await close();
  }
}
