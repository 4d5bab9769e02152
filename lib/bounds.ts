// Why no layout can exist, in the command line's words.

import type { Bound, RunInfo } from "#wasm/quasipack.js";

export function wordBound(bound: Bound, { dim, aspect }: RunInfo, name: (id: number) => string): string {
  const both = ({ first, second }: { first: number; second: number }) =>
    `items ${name(first)} and ${name(second)}`;
  const room = ({ needs }: { needs: number }) =>
    aspect ? `a box of ${aspect.map((side) => 2 * needs * side).join(" × ")}` : `a radius of ${needs}`;
  switch (bound.kind) {
    case "largest":
      return `item ${name(bound.item)} alone needs ${room(bound)}`;
    case "twoLargest":
      return `${both(bound)} side by side need ${room(bound)}`;
    case "area":
      return `the items' total ${dim === 3 ? "volume" : "area"} needs ${room(bound)}`;
    case "pinned":
      return `item ${name(bound.item)}, where it is pinned, needs ${room(bound)}`;
    case "apart":
      return `${both(bound)}, kept apart, need ${room(bound)}`;
    case "balance":
      return `to balance the pins, most of all item ${name(bound.item)}, the free items need ${room(bound)}`;
    case "pinsTooClose":
      return `${both(bound)} are pinned ${Number(bound.lacks.toPrecision(3))} too close together`;
    case "pinsUnbalanced":
      return `the pins are out of balance, most of all item ${name(bound.item)}, and nothing is free to offset them`;
    case "balanceBlocked":
      return `to keep the balance, item ${name(bound.item)} would have to sit too close to the pinned item ${name(bound.pin)}`;
  }
}
