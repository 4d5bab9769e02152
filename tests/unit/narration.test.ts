import { expect, test } from "vitest";
import type { Frame, Hop, Jump, RunEnd, RunEvent, RunInfo } from "#wasm/quasipack.js";
import { narration } from "../../www/i18n/en/narration";
import { plain } from "../../www/i18n/rich";
import { narrate } from "../../www/panels/narrate";

const none = new Float64Array();

const info: RunInfo = {
  items: [
    { id: 1, label: "", radius: 1, mass: 1 },
    { id: 2, label: "**<b>hub</b>**", radius: 2, mass: 4 },
  ],
  published: [],
  method: "qpas",
  radius: undefined,
  settings: {},
};

const frame: Frame = {
  step: 300,
  evaluations: 300,
  digest: "",
  phase: "push",
  line: 2,
  events: [],
  scene: {
    dim: 2,
    container: 3.25,
    ids: none,
    radii: none,
    centres: none,
    forces: none,
    pain: none,
    contacts: none,
    energy: 8.5249,
    centroid: { at: [0.84, 0, 0], offset: 0.84, limit: 1e-12 },
  },
  search: { round: 3, moves: 12, stepSize: 1, candidates: [], population: 10, tabu: [], spaces: undefined },
  probes: [
    { radius: 3.25, bracket: { low: 3, high: 3.5 }, began: 50, steps: 250, budget: 1000, verdict: undefined },
  ],
  bracket: { low: 3, high: 3.5 },
  jumps: [],
  jumpCount: 0,
  best: { radius: 3.50000000001, gap: 0, offset: 0, centres: none, step: 0 },
  end: undefined,
};

const parts = (change: Partial<Frame>, racing = false) =>
  narrate(narration, { frame: { ...frame, ...change }, info, racing });
const sentence = (change: Partial<Frame>, racing = false) => plain(parts(change, racing));

const hop = (item: number, space?: number): Hop => ({ item, from: [0, 0, 0], to: [1, 0, 0], pain: 1, space });
const jumped = (rule: Jump["rule"], first: Hop, second?: Hop): RunEvent => ({
  kind: "jumped",
  jump: { rule, first, second, spaces: 14, energy: 2 },
});
const descent = { kind: "descentEnded", energy: 2.5, moves: 1200 } as const;
const verdict = { kind: "probeEnded", probe: 1, radius: 3.25, steps: 1000 } as const;

test.each<[RunEvent[], RegExp]>([
  [[{ kind: "probeBegan", probe: 1, radius: 3.25 }], /^Probe 1\..*3\.25000.*3\.00000 and 3\.50000/],
  [[{ kind: "started", origin: "random" }], /^Scatter\..*8\.52/],
  [[{ kind: "started", origin: "warm" }], /^Squeeze\..*8\.52/],
  [[{ ...descent, reason: "solved" }], /^Solved\..*1,200 moves/],
  [[{ ...descent, reason: "stuck" }], /^Stuck\..*1,200 moves these forces.*2\.5/],
  [[{ ...descent, reason: "hopeless" }], /^Dropped\..*2\.5/],
  [[{ ...descent, reason: "lopsided" }], /^Lopsided\..*centroid/],
  [[{ ...descent, reason: "exhausted" }], /^Out of moves\..*2\.5/],
  [[{ kind: "selected", candidate: 7, energy: 0.25 }], /^Keep the best\..*Number 7.*0\.25/],
  [[{ kind: "spacesListed", spaces: 14, item: 1 }], /^Find room\..*14 free rectangles.*Disc 1,/],
  [[{ kind: "spacesListed", spaces: 0, item: 1 }], /^No room\./],
  [[jumped("roomiest", hop(1, 1))], /^Jump\. Disc 1 .*the roomiest action space of 14/],
  [[jumped("roomiest", hop(1, 2))], /the second roomiest/],
  [[jumped("pair", hop(1, 1), hop(2, 2))], /discs 1 and .*hub.*two roomiest/],
  [[jumped("randomSpace", hop(1, 9))], /random action space: number 9 of 14/],
  [[jumped("vacantPoint", hop(1))], /random point/],
  [[{ kind: "tabu", item: 1, length: 3 }], /^Tabu\. Disc 1 /],
  [[{ kind: "freed", item: 1 }], /^Freed\. Disc 1 /],
  [[{ ...verdict, verdict: "notFound" }], /^Not found\..*1,000 steps.*may still exist/],
  [[{ ...verdict, verdict: "fits" }], /^It fits\..*3\.25000.*find\.$/],
  [
    [
      { ...verdict, verdict: "fits" },
      { kind: "newBest", radius: 3.2500000001 },
    ],
    /certified at 3\.25001/,
  ],
])("%j is narrated", (events, expected) => {
  expect(sentence({ events })).toMatch(expected);
});

test.each<[Frame["phase"], RegExp]>([
  ["ready", /^Ready\..*3\.50001/],
  ["push", /^Push\..*12 moves.*8\.52/],
  ["pull", /^Pull\..*0\.84/],
  ["fine", /^Fine-tune\..*8\.52.*0\.84/],
])("a plain %s step is narrated", (phase, expected) => {
  expect(sentence({ phase })).toMatch(expected);
});

test.each<[RunEnd, RegExp]>([
  [{ kind: "converged" }, /^Done\..*3\.500000001.*a smaller may exist/],
  [{ kind: "fits" }, /^Done\. The discs fit/],
  [{ kind: "notFound" }, /^Not found\./],
  [{ kind: "impossible", bound: { kind: "area", needs: 3 } }, /^Impossible\./],
  [{ kind: "targetReached" }, /meets the target/],
  [{ kind: "outOfSteps" }, /^Stopped\./],
])("the end %j is narrated", (end, expected) => {
  expect(sentence({ end, events: [{ kind: "finished", reason: end }] })).toMatch(expected);
});

test("while frames race, the probe is narrated and not the step", () => {
  expect(sentence({ events: [jumped("roomiest", hop(1, 1))] }, true)).toMatch(/^Searching\..*round 3.*25%/);
});

test("a label is never read as markup", () => {
  expect(parts({ events: [{ kind: "freed", item: 2 }] })).toContainEqual({
    text: "**<b>hub</b>**",
    strong: true,
  });
});
