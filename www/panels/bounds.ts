import type { Bound, RunInfo } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import { brief, exact, roundedUp } from "../i18n/numbers";
import { sizeOf, tidy } from "../i18n/sizes";
import { FINAL_DIGITS, itemName } from "./facts";

/** One sentence that proves a container impossible, with the items named. */
export function wordBound(t: Strings, bound: Bound, info: RunInfo): string {
  const say = t.bounds(info);
  const name = (id: number) => itemName(info, id);
  const size = (radius: number) =>
    sizeOf(info, radius, (length) => exact(Number(roundedUp(Number(tidy(length)), FINAL_DIGITS))));
  switch (bound.kind) {
    case "largest":
    case "pinned":
    case "balance":
      return say[bound.kind](name(bound.item), size(bound.needs));
    case "twoLargest":
    case "apart":
      return say[bound.kind](name(bound.first), name(bound.second), size(bound.needs));
    case "area":
      return say.area(size(bound.needs));
    case "pinsTooClose":
      return say.pinsTooClose(name(bound.first), name(bound.second), brief(bound.lacks));
    case "pinsUnbalanced":
      return say.pinsUnbalanced(name(bound.item));
    case "balanceBlocked":
      return say.balanceBlocked(name(bound.item), name(bound.pin));
  }
}
