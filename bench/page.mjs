// `npm run bench:page`: the main thread's time for a frame at each pace, and a flat-out run's length.

import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../scripts/lib/chromium.mjs";
import { distDir } from "../scripts/lib/paths.mjs";
import { serveSite } from "../scripts/lib/server.mjs";
import { buildPage } from "../scripts/lib/site.mjs";

const FRAMES = 180;
const LINKS = { 91: "problem=3.2", 2000: "radii=1x2000&set.population=2" };

await buildPage(distDir);
const { url } = await serveSite(distDir, {});
const browser = await chromium.launch(chromiumLaunchOptions());

/**
 * @param {string} link
 * @param {string} pace
 */
async function play(link, pace) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${url}#${link}`);
  await page.getByRole("combobox", { name: "Pace" }).selectOption(pace);
  return page;
}

/**
 * @param {string} link
 * @param {string} pace
 */
async function millisecondsPerFrame(link, pace) {
  const page = await play(link, pace);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN);
  };
  const before = await busy();
  await page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  }, FRAMES);
  const spent = (await busy()) - before;
  await page.close();
  return spent / FRAMES;
}

for (const [count, link] of Object.entries(LINKS)) {
  for (const pace of ["guided", "10", "100", "10000", "flat-out"]) {
    const milliseconds = await millisecondsPerFrame(link, pace);
    console.log(`n = ${count}, pace ${pace}: ${milliseconds.toFixed(1)} ms a frame`);
  }
}
const began = performance.now();
const page = await play("problem=1.5", "flat-out");
await page.locator('[data-phase="done"]').waitFor({ timeout: 120_000 });
console.log(`1.5 flat out: ${((performance.now() - began) / 1000).toFixed(1)} s`);
await browser.close();
process.exit();
