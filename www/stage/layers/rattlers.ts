import type { ItemId } from "#wasm/quasipack.js";
import { type Circle, TAU } from "../geometry";
import { type Context, stroke } from "../pen";
import { isInSight, type Picture } from "../picture";

/** Each pair of arcs: its share of the radius, and half its angle. */
const RIPPLES = [
  [0.66, 0.45],
  [0.84, 0.6],
] as const;

/** In pixels. On a smaller disc the ripples would be a blur, and one dot stands for them. */
const SMALLEST = 5;

/** Ripples on both sides, as a cartoon shows a thing that shakes. */
export function drawRattlers(context: Context, picture: Picture, ids: ItemId[]): void {
  const loose = new Set(ids);
  for (const figure of picture.figures) {
    if (!loose.has(figure.disc.id) || !isInSight(figure, picture.size)) continue;
    (figure.r < SMALLEST ? drawDot : drawRipples)(context, figure, picture);
  }
}

function drawDot(context: Context, { x, y, r }: Circle, { palette }: Picture): void {
  context.globalAlpha = 0.7;
  context.fillStyle = palette.ink;
  context.fillRect(x - r / 4, y - r / 4, r / 2, r / 2);
}

function drawRipples(context: Context, { x, y, r }: Circle, { palette, weight }: Picture): void {
  for (const side of [0, TAU / 2]) {
    for (const [share, spread] of RIPPLES) {
      context.beginPath();
      context.arc(x, y, share * r, side - spread, side + spread);
      stroke(context, palette.ink, Math.min(1.5 * weight, r / 10), 0.7);
    }
  }
}
