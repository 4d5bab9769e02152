import { describe, expect, it } from "vitest";
import { catalogue } from "#wasm/quasipack.js";
import { commonSettings, type Letter, SEEDS } from "../../www/compare/comparison";
import { measureOf, wordSpread, wordVerdict } from "../../www/compare/findings";
import { DEFAULT_COMPARISON, readComparison, writeComparison } from "../../www/compare/link";
import { QUESTIONS } from "../../www/compare/questions";
import { duels, quartiles, rateInterval, signTest } from "../../www/compare/statistics";
import type { Entrant } from "../../www/compare/study";
import { en } from "../../www/compare/words/en";
import { DEFAULT_SETUP } from "../../www/link/link";
import fixture from "../fixtures/comparison-link-v1.json";
import { startRun } from "./engine";

const read = (hash: string) => readComparison(new URLSearchParams(hash.replace("#", "")));

describe("a comparison's link", () => {
  it("reads version 1, and writes it back the same", () => {
    const linked = {
      comparison: {
        shared: { problem: { kind: "instance", name: "2.3" } as const },
        variants: [
          { method: "qpas", seed: "7", settings: { population: "4" } },
          { method: "fast", seed: "7", settings: { lattice: "false" } },
          { method: "tsh", seed: "8", settings: {} },
        ],
        budget: 10_000,
        within: 5,
      },
      work: 2500,
    };
    expect(read(fixture.link)).toEqual({ ...linked, outdated: true });
    expect(`#${writeComparison(linked)}`.replace(/&b\.revision=\d+/, "")).toBe(fixture.link);
  });

  it.each([0, 12, SEEDS])("holds a study of %i seeds", (seeds) => {
    const linked = { comparison: DEFAULT_COMPARISON, seeds };
    expect(readComparison(writeComparison(linked))).toEqual(linked);
  });

  it("holds a file and a goal", () => {
    const problem = { kind: "file", name: "b.csv", text: "radius,label\n1,甲&b.seed=2\n2,乙" } as const;
    const comparison = { ...DEFAULT_COMPARISON, shared: { problem, radius: "3.5", gap: "0.1" } };
    expect(readComparison(writeComparison({ comparison }))).toEqual({ comparison });
  });

  it("gives a run from the workbench a rival, and drops its limit on steps", () => {
    const linked = read("view=compare&v=1&problem=1.1&method=ls&seed=3&steps=40&step=12");
    expect("comparison" in linked && linked.comparison).toEqual({
      ...DEFAULT_COMPARISON,
      shared: { problem: { kind: "instance", name: "1.1" } },
      variants: ["ls", "fast"].map((method) => ({ method, seed: "3", settings: {} })),
    });
  });

  it.each(["b.problem=1.1", "e.seed=1", "budget=0", "budget=many", "within=-1", "work=1e12", "seeds=51"])(
    "refuses %s",
    (pair) => {
      expect(read(`view=compare&v=1&${pair}`)).toEqual({
        fault: { kind: "badKey", key: pair.split("=")[0] },
      });
    },
  );

  it("knows a newer one", () =>
    expect(read("view=compare&v=3&lanes=9")).toEqual({ fault: { kind: "newer" } }));
});

it.each([
  ["2.4", 2],
  ["spheres-9", 3],
])("every question on %s has different lanes, which each certify a layout", (name, dim) => {
  const { budget } = DEFAULT_COMPARISON;
  for (const ask of Object.values(QUESTIONS)) {
    const variants = ask({ first: { method: "fast", seed: "1", settings: {} }, dim, budget }) ?? [];
    expect(new Set(variants.map((variant) => JSON.stringify(variant))).size).toBe(variants.length);
    for (const { method, seed, settings } of variants) {
      const run = startRun(method, name, { seed, settings });
      run.seekWork(budget, Infinity);
      expect(run.snapshot().frame.best, method).toBeDefined();
    }
  }
});

describe("the statistics", () => {
  it("give Wilson's interval", () => {
    expect(rateInterval(25, 50)).toEqual({ low: expect.closeTo(0.3664, 4), high: expect.closeTo(0.6336, 4) });
    expect(rateInterval(0, 50)).toEqual({ low: expect.closeTo(0, 9), high: expect.closeTo(0.0713, 4) });
  });

  it("give the exact sign test", () => {
    expect(signTest(9, 1)).toBeCloseTo(22 / 1024, 12);
    expect([signTest(5, 5), signTest(0, 0)]).toEqual([1, 1]);
  });

  it("count a failure as the worst result", () => {
    expect(quartiles([Infinity, 2, Infinity, 1])).toEqual({ lower: 1, median: 2, upper: Infinity });
    const [duel] = duels(
      [
        [Infinity, Infinity, 1],
        [Infinity, 5, 1 + 1e-9],
      ],
      1e-6,
    );
    expect(duel).toMatchObject({ leader: 1, wins: 1, losses: 0, clear: false });
  });
});

describe("the verdict", () => {
  const entrant = (letter: Letter, radius: (seed: number) => number): Entrant => ({
    letters: [letter],
    setup: DEFAULT_SETUP,
    outcomes: Array.from({ length: SEEDS }, (_, seed) => ({ seed, radius: radius(seed), work: 1 })),
  });
  const verdict = (...entrants: Entrant[]) =>
    en.verdict.join(wordVerdict(en.verdict, entrants, measureOf({ radius: undefined })));
  const steady = entrant("A", () => 10);
  const winning = (wins: number) => entrant("B", (seed) => (seed < wins ? 9 : 11));

  it("claims a difference at 33 seeds to 17, but not at 32 to 18", () => {
    expect(verdict(steady, winning(33))).toContain(
      "B does better than A. B found the smaller radius on 33 of 50",
    );
    expect(verdict(steady, winning(32))).toMatch(/no clear difference.*6\.5% of the time, so it may be luck/);
  });

  it("asks more of each pair when there are more pairs", () => {
    const worst = entrant("C", () => 12);
    expect(verdict(steady, winning(33), worst)).toMatch(/A does better than C\..*cannot tell B from A\.$/);
  });

  it("pairs runs by seed, in whatever order they came", () => {
    const [first, second] = [entrant("A", (seed) => seed), entrant("B", (seed) => seed)];
    expect(verdict(first, { ...second, outcomes: second.outcomes.toReversed() })).toBe(
      "The lanes tie on all 50 seeds.",
    );
  });

  it("speaks of luck for one entrant, and of nothing without a layout", () => {
    expect(verdict(winning(30))).toContain("from 9.00000 to 11.0000, with a median of 9.00000");
    expect(verdict(entrant("A", () => Infinity))).toBe(en.verdict.nothing);
  });
});

describe("a lane that changes its method", () => {
  const lane = (method: string, settings = {}) => ({ method, seed: "1", settings });
  const common = { "probe-steps": "5000" };

  it("keeps what all lanes share, and nothing that sets one apart", () => {
    const lanes = [lane("qpas", common), lane("qpas", { ...common, "tabu-length": "0" })];
    for (const method of ["qpcfa", "tsh"]) expect(commonSettings(catalogue(), lanes, method)).toEqual(common);
  });

  it("takes no setting that the method lacks, and gets it back afterwards", () => {
    const own = { "action-spaces": "false" };
    expect(commonSettings(catalogue(), [lane("qpas", own), lane("qpas", own)], "ls")).toEqual({});
    expect(commonSettings(catalogue(), [lane("qpas", own), lane("ls")], "qpas")).toEqual(own);
  });
});

it.each([
  [0, "Median 20, quartiles 10 to 30"],
  [2, "Median 20"],
  [3, "Too few layouts for a median"],
])("words the spread of four runs of which %i found no layout", (missing, words) => {
  const values = [10, 20, 30, 40].fill(Infinity, 4 - missing);
  expect(wordSpread(en.study, values, measureOf({ radius: 5 }))).toBe(words);
});
