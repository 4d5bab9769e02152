/** A study's outcomes as figures, and as a verdict in words. */

import type { RunInfo } from "#wasm/quasipack.js";
import { count } from "../i18n/numbers";
import { type Sized, sizing } from "../i18n/sizes";
import { ampleSize } from "../panels/facts";
import { SAME_RADIUS } from "../player/published";
import { publishedMark } from "../race/marks";
import { scoreOf } from "../race/result";
import { SEEDS } from "./comparison";
import { duels, quartiles } from "./statistics";
import type { Entrant, Outcome } from "./study";
import type { Words } from "./words";

export const RADIUS_DIGITS = 6;

/**
 * What a run is judged by: its container's size, or with a given one, the work that it took to fit or how many fit.
 * Less is better.
 */
export interface Measure {
  kind: "radius" | "size" | "work" | "count";
  of(outcome: Outcome): number;
  write(value: number): string;
  /** Values this close count as equal. */
  tie: number;
}

const bySize = (sized: Sized): Measure => ({
  kind: sizing(sized) === "radius" ? "radius" : "size",
  of: scoreOf,
  write: (radius) => ampleSize(radius, RADIUS_DIGITS, sized),
  tie: SAME_RADIUS,
});

const BY_COUNT: Measure = {
  kind: "count",
  of: scoreOf,
  write: (score) => count(Math.floor(Math.abs(score))),
  tie: 0,
};

const BY_WORK: Measure = { kind: "work", of: ({ work }) => work, write: count, tie: 0 };

export function measureOf(info: Sized & Partial<Pick<RunInfo, "radius" | "howMany">>): Measure {
  if (info.howMany) return BY_COUNT;
  return info.radius === undefined ? bySize(info) : BY_WORK;
}

/** The radius that success is counted from: the papers' least, or failing that, the least of all these runs. */
export function radiusToBeat({ published }: Pick<RunInfo, "published">, entrants: Entrant[]): number {
  const found = entrants.flatMap(({ outcomes }) => outcomes.map(({ radius }) => radius));
  return publishedMark(published)?.radius ?? Math.min(...found);
}

/** One sentence for each thing that a finished study shows. It claims no difference that luck could explain. */
export function wordVerdict(t: Words["verdict"], entrants: Entrant[], measure: Measure): string[] {
  const samples = entrants.map(({ outcomes }) =>
    outcomes.toSorted((a, b) => a.seed - b.seed).map(measure.of),
  );
  const found = samples.flat().filter(Number.isFinite);
  if (found.length === 0) return [t.nothing];
  if (samples.length === 1) return [wordLuck(t, samples.flat(), measure)];

  const name = (index: number) => entrants[index]?.letters.join("/") ?? "";
  const all = duels(samples, measure.tie);
  const [only] = all;
  if (only && all.length === 1) {
    const { leader, trailer, wins, losses, chance, clear } = only;
    if (wins === 0) return [t.allTied(SEEDS)];
    const score = t.score[measure.kind](name(leader), wins, name(trailer), losses, SEEDS);
    return [
      clear ? t.better(name(leader), name(trailer)) : t.unclear,
      score,
      (clear ? t.notLuck : t.maybeLuck)(chance),
    ];
  }

  const clear = all.filter((duel) => duel.clear);
  if (clear.length === 0) return [t.unclear, t.noPair];
  const claims = samples
    .map((_, index) => ({ index, beaten: clear.filter(({ leader }) => leader === index) }))
    .filter(({ beaten }) => beaten.length > 0)
    .sort((a, b) => b.beaten.length - a.beaten.length)
    .map(({ index, beaten }, rank) =>
      (rank === 0 ? t.better : t.alsoBetter)(name(index), t.list(beaten.map(({ trailer }) => name(trailer)))),
    );
  const open = all
    .filter((duel) => !duel.clear)
    .map(({ leader, trailer }) => t.pair(name(leader), name(trailer)));
  return open.length > 0 ? [...claims, t.openPairs(open)] : claims;
}

/** A run without a layout ranks last, so too many of them leave a quartile or the median without a value. */
export function wordSpread(t: Words["study"], values: number[], { write }: Measure): string {
  const { lower, median, upper } = quartiles(values);
  if (Number.isFinite(upper)) return t.spread(write(median), write(lower), write(upper));
  return Number.isFinite(median) ? t.median(write(median)) : t.noMedian;
}

function wordLuck(t: Words["verdict"], values: number[], { kind, write, tie }: Measure): string {
  const found = values.filter(Number.isFinite);
  const [least, most] = [Math.min(...found), Math.max(...found)];
  if (found.length < values.length) return t.luck.some(found.length, values.length);
  if (most - least <= tie) return t.luck.none(values.length);
  return t.luck[kind](write(least), write(most), write(quartiles(values).median));
}
