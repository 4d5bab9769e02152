import type { Moment } from "#wasm/quasipack.js";
import type { View } from "./types";

type Run = Pick<View, "setup" | "info">;

const same = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The breakpoints that mean the same in the next run: an item belongs to its problem, and a line to its method. */
export function carriedBreakpoints(set: readonly Moment[], before: Run | undefined, next: Run) {
  if (!before) return set;
  return set.filter((moment) => {
    if (typeof moment === "string") return true;
    if ("line" in moment) return before.info.method === next.info.method && !next.info.trace;
    if (!("itemJumps" in moment)) return true;
    const sameItems =
      same(before.setup.problem, next.setup.problem) || same(before.info.items, next.info.items);
    return sameItems && next.info.marks.includes("jumps");
  });
}
