/** What runs are ranked by. */

import type { Frame } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import type { Sized } from "../i18n/sizes";
import { ampleSize } from "../panels/facts";

export interface Result {
  radius: number;
  /** How many fit, if that is the question. */
  count?: number;
}

export const resultOf = ({ best, count }: Frame): Result | undefined =>
  best && { radius: best.radius, count: count?.found };

/** Less is better, so a count is negated. No layout ranks last. */
export const scoreOf = (result: Result | undefined) =>
  result?.count === undefined ? (result?.radius ?? Infinity) : -result.count;

export const wordScore = (t: Strings, score: number, digits: number, sized: Sized) =>
  score > 0 ? ampleSize(score, digits, sized) : t.race.count(Math.abs(score));
