import { expect, test } from "vitest";
import type { Edit } from "#wasm/quasipack.js";
import { readEdits, writeEdits } from "../../www/link/editsText";
import { DEFAULT_SETUP, readLink, writeLink } from "../../www/link/link";
import { Guide } from "../../www/player/guide";
import { nearest, ticks } from "../../www/timeline/marks";
import { placed } from "../../www/timeline/range";
import { startRun } from "./engine";

const EDITS: Edit[] = [
  { step: 0, changes: [{ kind: "drag", item: 3, to: [0.1 + 0.2, -0, 5e-324] }] },
  { step: 120, changes: [{ kind: "swap", first: 3, second: 7 }, { kind: "relax" }] },
  {
    step: 10_000_000,
    changes: [
      { kind: "move", item: 1, to: [-1e21, 2, 3] },
      { kind: "radius", item: 2, radius: 1 / 3 },
      { kind: "mass", item: 2, mass: 4 },
      { kind: "add", radius: 1, at: [1, 2, 0] },
      { kind: "add", radius: 1, mass: 9, at: [3, 4, 0] },
      { kind: "remove", item: 4 },
      { kind: "wall", radius: 49.5 },
    ],
  },
];

test("every kind of edit comes back from a link with the same bits", () => {
  const link = { setup: { ...DEFAULT_SETUP, edits: EDITS }, at: { step: 121 } };
  const hash = writeLink(link.setup, link.at);
  expect(readLink(hash)).toEqual(link);
  expect(hash).not.toContain("%");
});

test("edits that are cut short or mistyped anywhere are refused", () => {
  const text = writeEdits(EDITS);
  const damaged = [...text].flatMap((letter, at) => [
    text.slice(0, at),
    text.slice(0, at) + (letter === "1" ? "2" : "1") + text.slice(at + 1),
  ]);
  expect(damaged.filter(readEdits)).toEqual([]);
});

test.each(["edits=5,relax", "step=-1", "step=1.5", "step="])("%s is a bad link", (hash) => {
  expect(readLink(hash)).toEqual({ fault: { kind: "badKey", key: hash.split("=")[0] } });
});

test("a zoom stays within the run, and between single steps and the whole", () => {
  const whole = { from: 0, to: 1000 };
  expect(placed(990, 0.5, 100, whole)).toEqual({ from: 900, to: 1000 });
  expect(placed(500, 0.5, 1, whole)).toEqual({ from: 495, to: 505 });
  expect(placed(500, 0.5, 4000, whole)).toBeUndefined();
});

test("a row draws the marks in sight, and a click finds the nearest in reach", () => {
  expect(ticks([5, 15, 25], { from: 10, to: 20 })).toBe("M1000 1v0.01");
  expect([nearest([5, 15], 11, 8), nearest([5, 15], 30, 8)]).toEqual([15, undefined]);
});

test("after going back, the guided pace tells the run as it did the first time", () => {
  const guide = new Guide();
  function watch() {
    const run = startRun("qpas", "2.4");
    return Array.from({ length: 60 }, () => {
      run.advance({ ...guide.stride(run.snapshot().frame), milliseconds: Infinity });
      const { frame } = run.snapshot();
      return [frame.step, guide.dwell(frame)];
    });
  }
  expect(watch()).toEqual(watch());
});
