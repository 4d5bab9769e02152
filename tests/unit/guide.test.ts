import { expect, test } from "vitest";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { narrate } from "../../www/panels/narrate";
import { wordsFor } from "../../www/panels/words";
import { Guide } from "../../www/player/guide";
import { RHYTHMS } from "../../www/player/steady";
import { startRun } from "./engine";

const REFRESH = 1000 / 60;
const FIRST_FRAME = 900;
/** About what a slow machine's worker gets through in one slice. */
const STEPS_A_SLICE = 4000;

/** The frames of a run's first seconds at the guided pace, with time added up and not measured. */
function watch(method: string, problem: string, seconds: number) {
  const run = startRun(method, problem);
  const info = run.info();
  const guide = new Guide(info.published);
  const { narration } = wordsFor(en, info);
  const shown = [];
  let { frame } = run.snapshot();
  for (let at = FIRST_FRAME; at < 1000 * seconds && !frame.end; ) {
    const { steps, until } = guide.stride(frame);
    run.advance({ steps: Math.min(steps, STEPS_A_SLICE), until, milliseconds: Infinity });
    frame = run.snapshot().frame;
    const dwell = guide.dwell(frame);
    shown.push({
      at,
      frame,
      dwell,
      sentence: plain(narrate(narration, { frame, info, racing: dwell === 0 })),
    });
    at += dwell + REFRESH;
  }
  return shown;
}

test.each<[string, string, number, string[]]>([
  ["qpas", "2.4", 25, ["Push", "Stuck", "Find room", "Jump", "It fits", "Not found"]],
  ["qpcfa", "2.4", 30, ["Coarse: push", "Coarse: pull", "Fine", "Keep the best", "Keep another", "Jump"]],
  ["ls", "1.4", 30, ["Descend", "Stopped at the gate", "Through the gate"]],
  ["tsh", "spheres-40", 30, ["Descend", "Jump", "Rejected", "Accepted", "Tabu"]],
  ["tsh", "discs-40", 30, ["Descend", "Jump", "Rejected", "Accepted", "Tabu"]],
  ["fast", "1.5", 30, ["Squeeze", "Settled", "Release", "New best", "Swap", "Rejected", "Accepted"]],
])("%s on %s shows what is its own within %i seconds", (method, problem, seconds, headings) => {
  const shown = watch(method, problem, seconds);
  const told = shown.filter(({ dwell }) => dwell >= RHYTHMS.prose.dwell);
  expect(told.map(({ sentence }) => sentence.split(".")[0])).toEqual(expect.arrayContaining(headings));
});

test("a probe's first descent is spoken of to its end", () => {
  const descending = watch("ls", "1.4", 30).filter(
    ({ frame: { phase, search } }) =>
      phase === "descend" && search.round === 1 && search.candidates.length === 1,
  );
  expect(Math.max(...descending.map(({ frame }) => frame.search.moves))).toBeGreaterThan(500);
  expect(descending.filter(({ sentence }) => sentence.startsWith("Searching"))).toEqual([]);
});

test.each(["qpas", "qpcfa", "ls", "tsh"])("%s gives every probe's verdict time to be read", (method) => {
  const shown = watch(method, "discs-7", 30);
  const verdicts = shown.filter(
    ({ frame, dwell }) => frame.phase === "verdict" && dwell >= RHYTHMS.prose.dwell,
  );
  expect(verdicts.length).toBeGreaterThan(2);
  expect(verdicts).toHaveLength(shown.at(-1)?.frame.probes.filter(({ verdict }) => verdict).length ?? 0);
});

test("the fall of a published radius is announced in the very step, with time to read it", () => {
  const falls = watch("fast", "1.5", 45).filter(({ sentence }) => sentence.includes("radius falls"));
  const last = falls.at(-1);
  expect(last?.sentence).toContain("below the radius in the 2013 and 2016 papers");
  expect(last?.frame.best?.step).toBe(last?.frame.step);
  expect(last?.dwell).toBeGreaterThan(2000);
}, 60_000);

test("a run that never swaps does not stop at every jump to wait for one", () => {
  expect(watch("fast", "spheres-20", 45).at(-1)?.frame.step).toBeGreaterThan(100_000);
}, 60_000);
