import type { Bracket } from "#wasm/quasipack.js";
import { amount, count } from "../../../i18n/numbers";
import { Ink } from "../../parts/Prose";
import { type Answer, BUDGET, DOUBTFUL, NARROW_ENOUGH } from "./probes";

export const en = {
  title: "Closing in",
  summary: "How yes-or-no questions find the radius, and how far to trust them.",
  intro: (
    <>
      So far the container was given, but the puzzle asks for the smallest. Our search can only answer “do
      they fit in this one?”, so we ask it again and again. Each question is a <dfn>probe</dfn>, and here it
      gives up after {count(BUDGET)} <dfn>steps</dfn>. A step is one small piece of work, such as a move or a
      jump.
    </>
  ),
  ends: ({ low, high }: Bracket) => (
    <>
      These discs have radii 1 to 8. A careless packing fits them in {high.toFixed(2)}, and they need at least{" "}
      {low}, for a reason that you will find below. The answer lies in that <dfn>bracket</dfn>. A fit lowers
      its top, and a failure raises its bottom.
    </>
  ),
  narrow: {
    ask: `Choose a radius on the figure’s ruler, and press Probe. Narrow the bracket to a width of ${NARROW_ENOUGH}, in as few probes as you can.`,
    after({ radius, verdict }: Answer, width: number, before: number) {
      const result = { fits: "they fit", notFound: "no fit was found", impossible: "a fit is impossible" }[
        verdict
      ];
      const news = `At ${radius.toFixed(2)} ${result}`;
      if (width === before) return `${news}, which leaves the bracket as it was. Try inside the bracket.`;
      const hint = width > 0.7 * before ? " Where would either answer cut off half?" : "";
      return `${news}, so the width goes from ${before} to ${width}.${hint}`;
    },
    done: (probes: number, halvings: number) =>
      `You took ${amount(probes, "probe")}. Always probing the middle takes ${halvings}${
        probes < halvings ? ", so your gamble paid off" : ", and needs no luck"
      }.`,
  },
  bisection: (
    <>
      Probing the middle is <dfn>bisection</dfn>. Whatever the answer, half of the bracket goes, so ten probes
      gain three more digits. But it believes every answer. Should it?
    </>
  ),
  doubt: {
    ask: `Your probes all use seed 1, the number that fixes their random choices. At radius ${DOUBTFUL}, it finds no fit. What will other seeds find?`,
    choices: { none: "No fit: it is too small", some: "Some will find a fit" },
    response: (lucky: number, seeds: number, low: number) =>
      `${lucky} of ${seeds} seeds fit the discs in ${DOUBTFUL}. ${
        low >= DOUBTFUL
          ? `Your bracket starts at ${low.toFixed(2)}, so it has already lost the true answer.`
          : "Trusting seed 1 there would throw the true answer out of the bracket."
      } We picked this radius to show it. Press a seed below to watch it.`,
    seeds: "Seeds",
    seed: (seed: string, verdict: string) => `Seed ${seed}: ${verdict}`,
  },
  asymmetry: (
    <>
      The two answers are not equals. “Fits” comes with a layout that anyone can check: it is{" "}
      <Ink tone="certified">certified</Ink>. “Not found” means only that one search ran out of steps.
    </>
  ),
  proof: {
    ask: "There is a third answer. Find a radius on the ruler so small that the solver dares to say “impossible”.",
    response: (radius: number, floor: number) =>
      `It refused ${radius.toFixed(2)} without searching. The two largest discs alone, side by side, need a radius of ${floor}. That is a proof, and no seed can change it.`,
  },
  outro: "So the radius that a solver reports is the best that it found. A smaller one may exist.",
  probe: (radius: number) => `Probe ${radius.toFixed(2)}`,
  bracket: "Bracket",
  shown: (radius?: number, seed?: string) => (radius ? `${radius.toFixed(2)}, seed ${seed}` : "Answer"),
  verdicts: { searching: "Searching…", fits: "Fits", notFound: "Not found", impossible: "Impossible" },
  ruler: { radius: "Radius to probe" },
  caption: "The ruler’s solid bar is the bracket. A failed probe shows its nearest miss.",
};
