/** The marks of a jump that discs and spheres share. All lengths are in pixels. */

import { distance, type Vec } from "../geometry";
import { type Context, fill, stroke, traceArrowhead } from "../pen";
import type { Picture } from "../picture";

type Style = Pick<Picture, "palette" | "weight">;

const SEGMENTS = 96;

/** The path flown so far, up to the rim of the item at its head. */
export function pathBehind(at: (share: number) => Vec, flown: number, radius: number): Vec[] {
  const points = Array.from({ length: SEGMENTS }, (_, index) => at((flown * index) / SEGMENTS));
  return shortOf(at(flown), radius, points);
}

/** Trims only the path's end, since a loop may also begin near it. */
function shortOf(end: Vec, gap: number, points: Vec[]): Vec[] {
  return points.slice(0, points.findLastIndex((point) => distance(point, end) > gap) + 1);
}

export function drawArrow(context: Context, path: Vec[], opacity: number, { palette, weight }: Style): void {
  const tip = path.at(-1);
  const head = 12 * weight;
  const shaft = tip ? shortOf(tip, 0.7 * head, path) : [];
  const neck = shaft.at(-1);
  if (!tip || !neck) return;
  context.beginPath();
  for (const { x, y } of shaft) context.lineTo(x, y);
  stroke(context, palette.panel, 5 * weight, 0.55 * opacity);
  stroke(context, palette.jump, 2.5 * weight, opacity);
  traceArrowhead(context, neck, tip, head);
  fill(context, palette.jump, opacity);
}

/** Makes the outline that was last traced glow. */
export function strokeRing(context: Context, opacity: number, { palette, weight }: Style): void {
  stroke(context, palette.jump, 9 * weight, 0.2 * opacity);
  stroke(context, palette.jump, 2.75 * weight, opacity);
}
