// How smoothly the stage draws.

import { loadavg } from "node:os";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { withPage } from "../lib/page.mjs";
import { timePause } from "../lib/pause.mjs";
import { duration, grouped, verdict } from "../lib/words.mjs";

const SECONDS = 4;
const WINDOW = { width: 1440, height: 900 };
const LEAST_RATE = 30;

/** @typedef {{ count: number, method: string, pace: string, items?: "discs" | "spheres" }} Case */

/** @type {Case[]} */
const HELD_TO_RATE = [
  { count: 100, method: "qpas", pace: "100" },
  ...["10", "100", "flat-out"].map((pace) => ({ count: 2000, method: "qpas", pace })),
  { count: 2000, method: "fast", pace: "flat-out" },
];

/** @type {Case[]} */
const BEYOND = [
  { count: 2000, method: "fast", pace: "flat-out", items: "spheres" },
  ...["qpas", "qpcfa", "ls", "tsh", "fast"].map((method) => ({ count: 10_000, method, pace: "flat-out" })),
  { count: 20_000, method: "fast", pace: "flat-out" },
];

/** @param {string} url */
export async function frames(url) {
  const rows = [];
  for (const each of [...HELD_TO_RATE, ...BEYOND]) {
    const { count, method, pace, items = "discs" } = each;
    const link = `problem=${items}-${count}&method=${method}`;
    const { rate, cost, pause } = await withPage({ url, link, pace, viewport: WINDOW }, measure);
    const figures = [rate.toFixed(0), duration(cost), duration(pause)];
    const met = HELD_TO_RATE.includes(each) ? verdict(rate >= LEAST_RATE) : "";
    rows.push([`${grouped(count)} ${items}`, method, pace, ...figures, met]);
  }
  const header = ["Problem", "Method", "Pace", "Frames a second", "CPU for a frame", "Pause", "30 a second"];
  return `${table(header, rows)}\n\nThe load average was ${loadavg()[0]?.toFixed(1)}.`;
}

/** @param {import("@playwright/test").Page} page */
async function measure(page) {
  await page.locator(".workbench[data-step]:not([data-step='0']) .stage canvas").waitFor();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN;
  };
  const before = await busySeconds();
  const { paints, seconds } = await page
    .locator(".stage canvas")
    .evaluate(countPaints, scaledSeconds(SECONDS));
  const cost = ((await busySeconds()) - before) / paints;
  return { rate: paints / seconds, cost, pause: await timePause(page) };
}

/**
 * Runs in the page. Each paint begins by clearing the canvas.
 * @param {HTMLCanvasElement} canvas
 * @param {number} seconds
 */
async function countPaints(canvas, seconds) {
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const clear = context.clearRect.bind(context);
  const began = performance.now();
  let paints = 0;
  context.clearRect = (...rect) => {
    paints += 1;
    clear(...rect);
  };
  await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  return { paints, seconds: (performance.now() - began) / 1000 };
}
