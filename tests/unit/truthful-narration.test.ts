import { expect, test } from "vitest";
import type { Moment, Setup } from "#wasm/quasipack.js";
import { en } from "../../www/i18n/en";
import { plain } from "../../www/i18n/rich";
import { bracketEnds, certifiedSize } from "../../www/panels/facts";
import { narrate } from "../../www/panels/narrate";
import { wordsFor } from "../../www/panels/words";
import { CLAIMS, type Witness } from "./claims";
import { startRun } from "./engine";

/** The same words, each of which first checks its claim. A sentence without a claim fails. */
function sworn<Words extends object>(
  words: Words,
  claims: object,
  witness: Witness,
  heard: Set<string>,
): Words {
  return new Proxy(words, {
    get(target, key: string) {
      const [word, claim] = [Reflect.get(target, key), Reflect.get(claims, key)];
      if (typeof word !== "function") return sworn(word, claim, witness, heard);
      return (...told: unknown[]) => {
        const sentence = word(...told);
        heard.add(key);
        try {
          claim(witness, ...told);
        } catch (cause) {
          throw new Error(`Step ${witness.frame.step} says (${key}) "${plain(sentence)}"`, { cause });
        }
        return sentence;
      };
    },
  });
}

const TURNS: Moment[] = ["phaseChange", "descentEnd", "gatePassed", "selection", "newBest"];

/** Hears each turn of a run, the step after it, and the end. Returns the sentences that it came across. */
function hear(method: string, problem: string, more: Partial<Setup>, turns: number): string[] {
  const run = startRun(method, problem, more);
  const info = run.info();
  const heard = new Set<string>();
  let last = run.snapshot().frame;
  for (let stop = 0; ; stop++) {
    const { frame } = run.snapshot();
    narrate(sworn(wordsFor(en, info).narration, CLAIMS, { frame, last, info }, heard), {
      frame,
      info,
      racing: false,
    });
    if (frame.end) return [...heard];
    last = frame;
    // Late in a run only the probes' ends are heard.
    const until = stop < turns ? TURNS : (["probeStart", "probeEnd"] as Moment[]);
    const single = stop < turns && (stop % 3 === 0 || frame.phase === "release");
    run.advance({ steps: single ? 1 : Infinity, milliseconds: Infinity, until });
  }
}

const brief = { settings: { "probe-steps": "4000" } };

test.each<[string, string, Partial<Setup>, string[]]>([
  ["qpas", "2.4", brief, ["ready", "probe", "push", "pull", "fine", "solved", "fitsBest", "converged"]],
  ["qpas", "1.1", { radius: "120.3", steps: "30000" }, ["spaces", "jumpToRoomiest", "tabu"]],
  ["qpas", "2.4", { radius: "48", steps: "20000" }, ["jumpAsPair", "tabuAndFreed"]],
  ["qpas", "discs-7", brief, ["fineUnbalanced", "stuck"]],
  ["qpcfa", "2.4", brief, ["push", "pull", "fine", "stuck"]],
  ["qpcfa", "discs-7", { radius: "2.9", steps: "40000" }, ["selected", "selectedAlso", "jumpAfterDraws"]],
  ["ls", "2.4", brief, ["descendToGate", "gated", "allButFits"]],
  [
    "tsh",
    "spheres-20",
    { settings: { "probe-steps": "4000", turns: "6" } },
    ["accepted", "rejected", "outOfTurns"],
  ],
  ["fast", "1.5", { steps: "40000" }, ["settled", "release", "newBest"]],
  ["fast", "1.1", { steps: "20000" }, ["lost", "swap", "better", "rejected"]],
  ["fast", "discs-19", { steps: "20000" }, ["hole", "shake", "twist", "eased"]],
])("every sentence of %s on %s with %j is true of its own frame", (method, problem, more, expected) => {
  expect(hear(method, problem, more, 1500)).toEqual(expect.arrayContaining(expected));
});

test("a pull says how many discs it has left across the wall", () => {
  const run = startRun("qpas", "2.4");
  run.seek(442, Infinity);
  const moment = { frame: run.snapshot().frame, info: run.info(), racing: false };
  expect(plain(narrate(wordsFor(en, moment.info).narration, moment))).toMatch(
    /^Pull\..* 7 discs across the wall/,
  );
});

test.each(["ls", "qpas", "qpcfa"])("%s's certified radius never reads above its bracket", (method) => {
  const run = startRun(method, "2.4", method === "ls" ? {} : brief);
  for (let { frame } = run.snapshot(); !frame.end; ) {
    run.advance({ steps: Infinity, milliseconds: Infinity, until: ["probeEnd"] });
    ({ frame } = run.snapshot());
    if (!frame.bracket || !frame.best) throw new Error("a bisection has both");
    const [low, high] = bracketEnds(frame.bracket, frame, {});
    expect(Number(certifiedSize(frame.best.radius, frame, {}))).toBeLessThanOrEqual(Number(high));
    expect(Number(low)).toBeLessThan(Number(high));
  }
});
