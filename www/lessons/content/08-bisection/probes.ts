import type { Bracket, Setup } from "#wasm/quasipack.js";

export const DISCS: Setup = {
  problem: { kind: "lists", radii: "1,2,3,4,5,6,7,8", masses: "" },
  method: "qpas",
  seed: "1",
  settings: {},
};

export const BUDGET = 5000;
/** The radii that the reader can ask about. */
export const SCALE = { min: 14, max: 22, step: 0.05 };
export const NARROW_ENOUGH = 0.25;
/** The first seed misses a fit here that others find. */
export const DOUBTFUL = 16.3;

export const probeOf = (radius: number, seed = DISCS.seed): Setup => ({
  ...DISCS,
  radius: radius.toFixed(2),
  seed,
  steps: String(BUDGET),
});

export interface Answer {
  radius: number;
  verdict: "fits" | "notFound" | "impossible";
}

/** As bisection would have it: every failure below the best fit is believed. */
export function narrowed(first: Bracket, answers: Answer[]): Bracket {
  const radii = (wanted: Answer["verdict"]) =>
    answers.filter(({ verdict }) => verdict === wanted).map(({ radius }) => radius);
  const high = Math.min(first.high, ...radii("fits"));
  return { low: Math.max(first.low, ...radii("notFound").filter((radius) => radius < high)), high };
}

/** Rounded, since 16.55 − 16.3 is a hair over a quarter. */
export const widthOf = ({ low, high }: Bracket) => Number((high - low).toFixed(2));

export const halvingsOf = (bracket: Bracket) => Math.ceil(Math.log2(widthOf(bracket) / NARROW_ENOUGH));
