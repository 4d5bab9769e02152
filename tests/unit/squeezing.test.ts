import { expect, test } from "vitest";
import type { Frame, Hop, JumpRule, RunEvent } from "#wasm/quasipack.js";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { narrate } from "../../www/panels/narrate";
import { PLOT, staircase } from "../../www/panels/staircase";
import { wordsFor } from "../../www/panels/words";
import { leapsOf } from "../../www/stage/shot";
import { startRun } from "./engine";

const run = startRun("fast", "1.5");
run.advance({ steps: 5, until: [], milliseconds: Infinity });
const [info, { frame }] = [run.info(), run.snapshot()];

const sentence = (change: Partial<Frame>) =>
  plain(narrate(wordsFor(en, info).narration, { frame: { ...frame, ...change }, info, racing: false }));

const hop = (item: number): Hop => ({ item, from: [0, 0, 0], to: [1, 0, 0], pain: 1, space: undefined });
const jump = (rule: JumpRule, second?: Hop) => ({ rule, first: hop(1), second, spaces: 0, energy: 0 });
const weighed = (accepted: boolean, radius: number, before: number): RunEvent => ({
  kind: "weighed",
  accepted,
  radius,
  before,
});
const falling = (...radii: number[]) =>
  radii.map((radius, index) => ({ step: index, evaluations: 10 ** index, radius }));

test.each<[RunEvent, RegExp]>([
  [{ kind: "started", origin: "lattice" }, /^Lattice\./],
  [{ kind: "descentEnded", reason: "stuck", energy: 2, moves: 40 }, /^Settled\. After 40 moves/],
  [{ kind: "descentEnded", reason: "hopeless", energy: 2, moves: 9 }, /^Dropped\./],
  [weighed(true, 715, Infinity), /^Weigh\..*715\.000/],
  [weighed(true, 714, 715), /^Accepted\..*from 715\.000 to 714\.000/],
  [weighed(true, 715, 715), /^No change\./],
  [weighed(true, 715.002, 715), /^Accepted, though worse\..*715\.0020 against 715\.0000/],
  [weighed(false, 716, 715), /^Rejected\./],
  [{ kind: "released", radius: 720, won: false }, /^Not the best\..*720/],
  [{ kind: "jumped", jump: jump("swap", hop(2)) }, /^Swap\. Discs 1 and 2 /],
  [{ kind: "jumped", jump: jump("hole") }, /^Fill a hole\. Disc 1 /],
  [{ kind: "jumped", jump: jump("shake") }, /^Shake\./],
  [{ kind: "jumped", jump: jump("twist") }, /^Twist\./],
])("%j is narrated", (event, expected) => {
  expect(sentence({ events: [event] })).toMatch(expected);
});

test.each([
  [720, 714, /^New best\./],
  [714, 712.9, /falls\..*in the 2016 paper\.$/],
  [712.9, 712, /falls\..*in the 2013 and 2016 papers\.$/],
  [712, 711, /^New best\./],
])("a best that goes from %d to %d reads %s", (before, radius, expected) => {
  const improvements = falling(before, radius);
  expect(sentence({ events: [{ kind: "newBest", radius }], improvements })).toMatch(expected);
});

test("running out of steps is the normal end", () => {
  expect(sentence({ end: { kind: "outOfSteps" } })).toMatch(/^Done\./);
});

test("only a jump of one or two items draws arcs", () => {
  const arcs = (rule: JumpRule, second?: Hop) => leapsOf(jump(rule, second), frame.scene).length;
  expect([arcs("swap", hop(2)), arcs("hole"), arcs("shake"), arcs("twist")]).toEqual([2, 1, 0, 0]);
});

test("the plot of the best radius keeps a published one in sight", () => {
  const { y, head } = staircase(falling(730, 715), 100, [710]);
  expect([y(730), y(710)]).toEqual([PLOT.top, PLOT.bottom]);
  expect(head).toEqual({ x: PLOT.right, y: (PLOT.top + PLOT.bottom) / 2 });
});
