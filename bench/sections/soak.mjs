// Leaves the page running for half an hour, and watches its memory and how soon Pause answers.

import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { scaledSeconds } from "../lib/budget.mjs";
import { table } from "../lib/document.mjs";
import { footprint } from "../lib/footprint.mjs";
import { withPage } from "../lib/page.mjs";
import { timePause } from "../lib/pause.mjs";
import { duration, grouped, verdict } from "../lib/words.mjs";

const MINUTES = 30;
const SMALL_WINDOW = { width: 800, height: 500 };
const PAUSE_LIMIT = 0.1;
/** Memory is level if its peak in the last third is at most this many times its peak before. */
const LEVEL = 1.1;

const SOAKS = [
  { name: "Flat out", link: "problem=1.5&method=fast&steps=1e12", pace: "flat-out" },
  { name: "Tour", link: "view=tour" },
];

/** @typedef {Awaited<ReturnType<typeof footprint>> & { pause: number, load: number }} Sample */

/** @type {[name: string, key: keyof Sample][]} */
const SIZES = [
  ["JS heap, MB", "heap"],
  ["Wasm memory, MB", "wasm"],
  ["Process, MB", "resident"],
  ["DOM nodes", "nodes"],
  ["Listeners", "listeners"],
  ["Workers", "workers"],
];

/** @param {string} url */
export async function soak(url) {
  const soaked = await Promise.all(
    SOAKS.map(async ({ name, ...visit }) => ({
      name,
      samples: await withPage({ url, viewport: SMALL_WINDOW, ...visit }, (page) => watch(page, name)),
    })),
  );
  const sizes = soaked.flatMap(({ name, samples }) => SIZES.map((size) => [name, ...sizeRow(samples, size)]));
  const pauses = soaked.map(({ name, samples }) => [name, ...pauseRow(samples)]);
  return [
    table(["Page", "Peak of", "Minutes 1–10", "11–20", "21–30", "Levels off"], sizes),
    table(["Page", "Pause, median", "Slowest", "Median load average", "Within 100 ms"], pauses),
  ].join("\n\n");
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 */
async function watch(page, name) {
  const began = performance.now();
  /** @type {Sample[]} */
  const samples = [];
  for (let minute = 1; minute <= MINUTES; minute++) {
    await sleep(Math.max(0, began + 1000 * scaledSeconds(60 * minute) - performance.now()));
    const sample = { pause: await timePause(page), load: loadavg()[0] ?? 0, ...(await footprint(page)) };
    const figures = Object.entries(sample).map(([key, value]) => `${key} ${Number(value.toFixed(3))}`);
    console.log(`${name}, minute ${minute}: ${figures.join(", ")}`);
    samples.push(sample);
  }
  return samples;
}

/**
 * @param {Sample[]} samples
 * @param {(typeof SIZES)[number]} size
 */
function sizeRow(samples, [name, key]) {
  const third = samples.length / 3;
  /** @param {number} part */
  const peak = (part) =>
    Math.max(...samples.slice(part * third, (part + 1) * third).map((each) => each[key]));
  const peaks = [0, 1, 2].map((part) => grouped(Number(peak(part).toFixed(1))));
  return [name, ...peaks, verdict(peak(2) <= LEVEL * Math.max(peak(0), peak(1)))];
}

/** @param {Sample[]} samples */
function pauseRow(samples) {
  const pauses = samples.map(({ pause }) => pause);
  const slowest = Math.max(...pauses);
  const load = median(samples.map(({ load }) => load)).toFixed(1);
  return [duration(median(pauses)), duration(slowest), load, verdict(slowest <= PAUSE_LIMIT)];
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
