import type { RunEvent } from "#wasm/quasipack.js";

/** A jump often settles into a layout as good as the one that it left, to within this share of the radius. */
const NO_CHANGE = 1e-6;

/** What a weighing means to a viewer. */
export function outcomeOf({ accepted, radius, before }: Extract<RunEvent, { kind: "weighed" }>) {
  if (!Number.isFinite(before)) return "first";
  if (!accepted) return "rejected";
  if (Math.abs(radius - before) <= NO_CHANGE * radius) return "same";
  return radius < before ? "better" : "worse";
}
