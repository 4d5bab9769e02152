import type { Bound, RunInfo } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import { exact, roundedUp } from "../i18n/numbers";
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
      return say.largest(name(bound.item), size(bound.needs));
    case "twoLargest":
      return say.twoLargest(name(bound.first), name(bound.second), size(bound.needs));
    case "area":
      return say.area(size(bound.needs));
  }
}
