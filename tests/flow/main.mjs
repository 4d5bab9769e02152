// The main flow, once for Chromium, Firefox and WebKit: open a parts list, pack it and download it.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/**
 * What the flow needs of a browser's page. Each browser has a driver of its own.
 * @typedef {object} Driver
 * @property {<Given, Result>(script: (given: Given) => Result, given: Given) => Promise<Result>} evaluate
 * @property {(selector: string) => Promise<unknown>} click
 * @property {(selector: string, path: string) => Promise<unknown>} upload
 * @property {(name: RegExp, start: () => Promise<void>) => Promise<string>} download The text of what `start` saves.
 */

export const MAIN_FLOW = "a parts list is opened, packed and downloaded";
/** The page must be open at this link. */
export const MAIN_LINK = "v=1&problem=discs-3&method=fast";

const PARTS = fileURLToPath(new URL("../fixtures/awkward/wires.csv", import.meta.url));
/** Each wire's radius, and how many there are. */
const WIRES = { Power: [1.6, 4], Aux: [1.2, 6], Signal: [0.9, 8], Data: [0.65, 12] };

/** @param {Driver} page */
export async function mainFlow(page) {
  await waitFor(page, ".workbench[data-step]");
  await page.upload("input[type=file]", PARTS);
  await press(page, "Pack these");
  await until(() => page.evaluate(isPicked, "wires.csv"), "the problem");
  await until(async () => Number(await stateOf(page, "step")) > 20_000, "the search");
  await press(page, "Pause");
  await waitFor(page, ".workbench[data-playing=false]");
  await press(page, "Share");
  await press(page, "Best certified", ".popover label");
  checkLayout(await page.download(/^wires-best\.csv$/, () => press(page, "CSV")));
}

/** @param {string} csv */
function checkLayout(csv) {
  const [header = "", ...lines] = csv
    .trim()
    .split(/\r?\n/)
    .filter((line) => !line.startsWith("#"));
  assert.match(header, /^label,radius.*,x.*,y/);
  const wires = lines.map((line) => {
    const [label = "", radius, , x, y] = line.split(",");
    return { label, radius: Number(radius), x: Number(x), y: Number(y) };
  });
  assert.deepEqual(
    wires.map(({ label, radius }) => [label.match(/^[a-z]*/i)?.[0], radius]),
    Object.entries(WIRES).flatMap(([label, [radius, count]]) => Array(count).fill([label, radius])),
  );
  for (const [at, one] of wires.entries()) {
    for (const other of wires.slice(at + 1))
      assert.ok(Math.hypot(one.x - other.x, one.y - other.y) >= one.radius + other.radius, "wires overlap");
  }
  const container = Math.max(...wires.map(({ radius, x, y }) => Math.hypot(x, y) + radius));
  const density = wires.reduce((sum, { radius }) => sum + radius ** 2, 0) / container ** 2;
  assert.ok(density > 0.8, `a density of ${density} is no packing`);
}

/** @param {string} name */
const isPicked = (name) =>
  [...document.querySelectorAll(".picker")].some((each) => each.textContent.includes(name));

/**
 * @param {Driver} page
 * @param {string} name One of the workbench's `data-` attributes.
 */
export const stateOf = (page, name) =>
  page.evaluate((key) => document.querySelector(".workbench")?.getAttribute(`data-${key}`), name);

/** @param {string} pace */
export function choosePace(pace) {
  const select = document.querySelector(`option[value="${pace}"]`)?.closest("select");
  if (select) Object.assign(select, { value: pace }).dispatchEvent(new Event("change", { bubbles: true }));
}

/**
 * Clicks the first button in sight whose name begins so.
 * @param {Driver} page
 * @param {string} name
 * @param {string} [among] A selector for controls that are no buttons.
 */
export async function press(page, name, among = "button") {
  await until(() => page.evaluate(markButton, { name, among }), `the button ${name}`);
  await page.click("[data-pressed]");
}

/** @param {{ name: string, among: string }} wanted */
function markButton({ name, among }) {
  const button = [...document.querySelectorAll(among)].find(
    (each) =>
      !each.matches(":disabled") &&
      each.checkVisibility() &&
      (each.ariaLabel ?? each.textContent).trim().startsWith(name),
  );
  document.querySelector("[data-pressed]")?.removeAttribute("data-pressed");
  button?.setAttribute("data-pressed", name);
  return button !== undefined;
}

/**
 * @param {Driver} page
 * @param {string} selector
 */
export const waitFor = (page, selector) =>
  until(() => page.evaluate((wanted) => document.querySelector(wanted) !== null, selector), selector);

/**
 * @param {string} folder
 * @param {RegExp} name
 * @param {BufferEncoding} encoding
 */
export function downloaded(folder, name, encoding = "utf8") {
  function read() {
    const file = readdirSync(folder).find((each) => name.test(each));
    return file && readFileSync(join(folder, file), encoding);
  }
  return until(read, `a download named ${name}`);
}

/**
 * Polls for a minute.
 * @template Found
 * @param {() => Found | Promise<Found>} find
 * @param {string} what
 */
async function until(find, what) {
  for (let tries = 0; tries < 300; tries++) {
    const found = await find();
    if (found) return found;
    await sleep(200);
  }
  throw new Error(`Waited in vain for ${what}.`);
}
