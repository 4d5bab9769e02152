import { expect, test } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import { en as findingsEn } from "../../www/debug/why/findings/en";
import { zh as findingsZh } from "../../www/debug/why/findings/zh";
import { neededSize, wordVerdict, wordWithout } from "../../www/debug/why/wording";
import { en as enWords } from "../../www/debug/why/words/en";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { zh } from "../../www/i18n/zh";
import { startRun } from "./engine";

function diagnosed(text: string, more: Partial<Setup>, t = en) {
  const run = startRun("fast", "", { problem: { kind: "file", name: "deck.csv", text }, ...more });
  const [info, diagnosis] = [run.info(), run.diagnose()];
  const verdict = plain(wordVerdict(t, { say: (t === en ? findingsEn : findingsZh)(info), diagnosis, info }));
  const costs = diagnosis.costs.map(({ rule, needs }) => [
    wordWithout(enWords.costs, rule, info),
    Number(neededSize(needs, info)),
  ]);
  return { verdict, costs };
}

test("each rule is named with the size that the layout needs without it", () => {
  const deck = "label,radius,mass,x,y,pinned\nTracker,1,3,2,0,yes\nFree,1,1,-6,0,";
  expect(diagnosed(deck, { wallGap: "0.5" }).costs).toEqual([
    ["Without Tracker’s pin", expect.closeTo(3)],
    ["Without balance", expect.closeTo(3.5)],
    ["Without the wall gap", expect.closeTo(7)],
  ]);
});

test("a box is told by its sides, and never by a radius", () => {
  const pair = "radius,x,y\n1,-1,0\n1,1,0";
  for (const box of [
    ["4", "3"],
    ["3", "1.5"],
  ]) {
    for (const { verdict } of [en, zh].map((t) => diagnosed(pair, { box }, t))) {
      expect(verdict).toContain(box.join(" × "));
      expect(verdict).not.toMatch(/radius|半径/);
    }
  }
});

test("pins that overlap rule out every container", () => {
  const { verdict } = diagnosed("label,radius,x,y,pinned\nA,1,0,0,yes\nB,1,1.5,0,yes", {});
  expect(verdict).toMatch(/^Impossible\. No layout fits in any container\. Discs A and B/);
});
