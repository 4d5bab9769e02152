import { expect, test } from "vitest";
import type { Frame, Hop, Jump, RunEnd, RunEvent, RunInfo } from "#wasm/quasipack.js";
import { en as findingsEn } from "../../www/debug/why/findings/en";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { narrate } from "../../www/panels/narrate";
import { wordsFor } from "../../www/panels/words";
import { startRun } from "./engine";

const none = new Float64Array();

const info: RunInfo = {
  items: [
    { id: 1, label: "", radius: 1, mass: 1 },
    { id: 2, label: "**<b>hub</b>**", radius: 2, mass: 4 },
  ],
  dim: 2,
  balance: { kind: "centred" },
  given: undefined,
  marks: [],
  shrinks: false,
  published: [],
  method: "qpas",
  radius: undefined,
  settings: {},
};

const frame: Frame = {
  step: 300,
  evaluations: 300,
  stepLimit: undefined,
  improvements: [],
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
  search: {
    round: 3,
    moves: 12,
    stepSize: 1,
    candidates: [],
    population: 10,
    tabu: [],
    spaces: undefined,
    draws: none,
    gate: undefined,
    tries: undefined,
    squeeze: undefined,
  },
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
  narrate(wordsFor(en, info).narration, { frame: { ...frame, ...change }, info, racing });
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
  [[jumped("pair", hop(1, 1), hop(2, 2))], /Discs 1 and .*hub.*two roomiest/],
  [[jumped("randomSpace", hop(1, 9))], /random action space: number 9 of 14/],
  [[jumped("vacantPoint", hop(1))], /random vacant point/],
  [[{ kind: "tabu", item: 1, length: 3 }], /^Tabu\. Disc 1 /],
  [[{ kind: "freed", item: 1 }], /^Freed\. Disc 1 /],
  [[{ ...verdict, verdict: "notFound" }], /^Not found\..*1,000 steps.*may still exist/],
  [[{ ...verdict, verdict: "notFound", steps: 400 }], /^Not found\. The method gave up after 400 steps/],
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

function told(method: RunInfo["method"], search: Partial<Frame["search"]>, change: Partial<Frame>, dim = 2) {
  const run = { ...info, method, dim };
  const moment = {
    frame: { ...frame, ...change, search: { ...frame.search, ...search } },
    info: run,
    racing: false,
  };
  return plain(narrate(wordsFor(en, run).narration, moment));
}

const kept = { centres: none, energy: 1, end: "stuck", kept: true } as const;

test.each<[Partial<Frame["search"]>, Partial<Frame>, RegExp]>([
  [{}, { phase: "push" }, /^Coarse: push\..*12 moves.*8\.52/],
  [{}, { phase: "pull" }, /^Coarse: pull\..*0\.84/],
  [{}, { phase: "fine" }, /^Fine\..*8\.52.*0\.84/],
  [
    { candidates: [kept, kept] },
    { events: [{ kind: "selected", candidate: 4, energy: 1 }] },
    /^Keep another\. Number 4/,
  ],
  [{ draws: new Float64Array(12) }, { events: [jumped("vacantPoint", hop(1))] }, /4 draws fell on a disc/],
])("QPCFA's step %# is narrated", (search, change, expected) => {
  expect(told("qpcfa", search, change)).toMatch(expected);
});

test.each<[number, RunEvent[], RegExp]>([
  [12, [], /^Descend\..*12 moves.*8\.52.*1e-3 at the gate, on move 1,000/],
  [1001, [], /^Descend\..*1,001 moves the energy is 8\.52\.$/],
  [1000, [{ ...descent, reason: "gated" }], /^Stopped at the gate\..*2\.5, above 1e-3/],
  [1000, [{ ...descent, reason: "gated", energy: 1e-9 }], /^Stopped at the gate\..*penalty/],
  [1000, [{ kind: "gatePassed", energy: 2e-5 }], /^Through the gate\..*2e-5, within 1e-3/],
  [1200, [{ ...descent, reason: "stuck" }], /^Stuck\..*starts afresh/],
])("LS on move %i narrates %j", (moves, events, expected) => {
  const gate = { moves: 1000, energy: 1e-3, passed: 0, stopped: 0 };
  expect(told("ls", { gate, moves }, { phase: "descend", events })).toMatch(expected);
});

const judged = { kind: "judged", item: 1, attempt: 2, energy: 3, before: 2 } as const;
const lastTry = { ...judged, judgement: "rejected", attempt: 4 } as const;

test.each<[RunEvent[], RegExp]>([
  [[jumped("vacantPoint", hop(1))], /^Jump\. Sphere 1 .*try 2 of 4/],
  [[{ ...judged, judgement: "rejected" }], /^Rejected\. Try 2 .* 3, no better than 2.*tries again/],
  [[{ ...judged, judgement: "accepted", energy: 1 }], /^Accepted\..*sphere 1 .*from 2 to 1/],
  [[{ ...judged, judgement: "accepted", energy: 2 - 1e-9 }], /by a mere 1e-9/],
  [
    [
      { ...judged, judgement: "aspired", energy: 1 },
      { kind: "freed", item: 1 },
    ],
    /^Aspiration\. Sphere 1 /,
  ],
  [[lastTry, { kind: "tabu", item: 1, length: 3 }], /^Tabu\. Sphere 1 had 4 jumps/],
  [[lastTry], /^Out of tries\./],
])("TSH narrates %j", (events, expected) => {
  const tries = { item: 1, attempt: 2, attempts: 4, turn: 0, turns: 100, energy: 2 };
  expect(told("tsh", { tries }, { events }, 3)).toMatch(expected);
});

test.each(Object.keys(en.methods))(
  "%s speaks of neither discs nor a centroid for plain spheres",
  (method) => {
    // QPAS's action spaces are flat, so it serves only discs.
    const run = startRun(method, method === "qpas" ? "discs-7" : "spheres-7");
    const info = run.info();
    const { narration, lines } = wordsFor(en, info);
    const said = [...lines];
    for (let turn = 0; turn < 150; turn++) {
      const { frame } = run.snapshot();
      expect(frame.line).toBeLessThanOrEqual(lines.length);
      said.push(...[false, true].map((racing) => plain(narrate(narration, { frame, info, racing }))));
      run.advance({ steps: 500, milliseconds: Infinity, until: ["phaseChange", "descentEnd"] });
    }
    const wrong = info.dim === 3 ? /\bdiscs?\b|centroid/i : /sphere|centroid/i;
    expect(said.filter((sentence) => wrong.test(sentence))).toEqual([]);
  },
);

test("a printed layout opens with the certifier's verdict on it", () => {
  const opening = (gap: number, balanced: boolean, wanted = 0) => {
    const given = { radius: 3.5, closest: { first: 1, second: 1, gap }, offset: 0.02, balanced, mended: 3.6 };
    const moment = {
      frame: { ...frame, phase: "ready" as const },
      info: { ...info, given, gap: wanted },
      racing: false,
    };
    return plain(narrate(wordsFor(en, info).narration, moment));
  };
  expect(opening(-2e-5, true)).toMatch(/^As given\..*not certified.*overlap by 2e-5/);
  expect(opening(0.25, true, 1)).toMatch(/^As given\..*not certified.*short of the gap by 0\.75/);
  expect(opening(0, false)).toMatch(/^As given\..*not certified.*0\.02 off centre/);
  expect(opening(0, true)).toMatch(/^As given\..*needs radius 3\.5/);
});

test("lengths carry the user's unit, and copies of a part are told apart", () => {
  const items = [1, 2].map((id) => ({ id, label: "Bolt", radius: 1, mass: 1 }));
  const parts = { ...info, items, radius: 3.25, units: { length: "mm", mass: "g" } };
  const say = (change: Partial<Frame>) =>
    plain(
      narrate(wordsFor(en, parts).narration, { frame: { ...frame, ...change }, info: parts, racing: false }),
    );
  expect(say({ phase: "ready" })).toContain("fit in radius 3.25 mm without");
  expect(say({ phase: "pull" })).toContain("0.84 mm off");
  expect(say({ events: [jumped("roomiest", hop(2, 1), hop(1, 2))] })).toContain("Bolt #2 and Bolt #1");
  expect(en.bounds(parts).largest("Hub", "4")).toBe("Disc Hub alone needs radius 4 mm.");
  expect(plain(findingsEn(parts).impossible("3", en.bounds(parts).area("4")))).toMatch(
    /radius 3 mm\. .* needs roughly radius 4 mm\.$/,
  );
});
