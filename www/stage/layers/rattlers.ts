import type { ItemId } from "#wasm/quasipack.js";
import { TAU } from "../geometry";
import { type Context, stroke } from "../pen";
import type { Picture } from "../picture";

/** Each pair of arcs: its share of the radius, and half its angle. */
const RIPPLES = [
  [0.66, 0.45],
  [0.84, 0.6],
] as const;

/** Ripples on both sides, as a cartoon shows a thing that shakes. */
export function drawRattlers(context: Context, { figures, palette, weight }: Picture, ids: ItemId[]): void {
  const loose = new Set(ids);
  for (const { x, y, r } of figures.filter(({ disc }) => loose.has(disc.id))) {
    for (const side of [0, TAU / 2]) {
      for (const [share, spread] of RIPPLES) {
        context.beginPath();
        context.arc(x, y, share * r, side - spread, side + spread);
        stroke(context, palette.ink, Math.min(1.5 * weight, r / 10), 0.7);
      }
    }
  }
}
