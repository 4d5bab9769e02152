import { expect, test } from "vitest";
import { readRange } from "../../www/film/range";
import type { Reel } from "../../www/film/reel";
import { fitTakes, lengthOf, planTakes, schedule } from "../../www/film/storyboard";
import { wrap } from "../../www/film/wrap";
import { plain, rich, strong } from "../../www/i18n/rich";
import { DEFAULT_SETUP } from "../../www/link/link";
import { findEvent } from "../../www/panels/facts";
import { startRun } from "./engine";

const UNHURRIED = 1e9;

async function plan(method: string, problem: string, from: number, to: number) {
  const run = startRun(method, problem);
  const reel: Reel = {
    async seek(step) {
      run.seek(step, UNHURRIED);
      return { runId: 1, setup: DEFAULT_SETUP, info: run.info(), ...run.snapshot(), dwell: 0 };
    },
    async advance(stride) {
      run.advance({ ...stride, milliseconds: UNHURRIED });
      return run.snapshot().frame;
    },
  };
  return { reel, takes: await planTakes(reel, { from, to }, () => {}) };
}

test.each([
  ["qpas", "2.4"],
  ["fast", "spheres-13"],
])("a film of %s on %s spans its range within its time, and holds on jumps", async (method, problem) => {
  const { reel, takes } = await plan(method, problem, 0, 60_000);
  const fitted = fitTakes(takes, 30_000);
  expect(lengthOf(fitted)).toBeLessThan(30_001);
  expect([fitted[0]?.step, fitted.at(-1)?.step]).toEqual([0, 60_000]);
  let jumps = 0;
  for (const { step } of fitted.filter(({ dwell }) => dwell > 500))
    if (findEvent((await reel.seek(step)).frame, "jumped")) jumps += 1;
  expect(jumps).toBeGreaterThanOrEqual(3);
});

test("a short range shows every step", async () => {
  const { takes } = await plan("qpas", "2.4", 20, 30);
  const shown = new Set([...schedule(fitTakes(takes, 30_000), 60)].map(({ take }) => take.step));
  expect([...shown]).toEqual([20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30]);
});

test("a film ends where its run does", async () => {
  const { reel, takes } = await plan("qpas", "1.1", 0, 1e12);
  expect(takes.at(-1)?.step).toBe((await reel.seek(1e12)).frame.step);
});

test("a range is read as the page writes steps, and its faults name their field", () => {
  expect(readRange({ from: " 1,200", to: "３４００" })).toEqual({ from: 1200, to: 3400 });
  expect(readRange({ from: "1,5", to: "9" })).toEqual({ field: "from", kind: "notAStep" });
  expect(readRange({ from: "0", to: "" })).toEqual({ field: "to", kind: "notAStep" });
  expect(readRange({ from: "9", to: "9" })).toEqual({ field: "to", kind: "notLater" });
});

test.each([
  [rich`It is ${strong("stuck")}, at energy 8.52.`, ["It is stuck, ", "at energy ", "8.52."]],
  [
    rich`${strong("卡壳了")}，各个圆饼仍重叠，能量（8.52）不再降。`,
    ["卡壳了，各个圆饼仍重叠，", "能量（8.52）不再降。"],
  ],
])("a caption wraps whole, and no line opens with punctuation", (sentence, expected) => {
  const pieces = wrap(sentence, 11, ({ text }) => text.length);
  expect(expected.map((_, line) => plain(pieces.filter((piece) => piece.line === line)))).toEqual(expected);
  expect(plain(pieces)).toBe(plain(sentence));
});
