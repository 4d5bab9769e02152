import type { Hole, RankedSpace } from "#wasm/quasipack.js";
import type { Aim } from "../aim";
import { project } from "../camera";
import { type Context, drawBadge, fill, stroke, strokeDashed, traceCircle, traceRect } from "../pen";
import type { Picture } from "../picture";
import { pointAt } from "../solid/space";

/** The largest is the boldest. */
export function drawHoles(context: Context, { picture, pixelOf }: Aim, holes: Hole[]): void {
  const { palette, projection, weight } = picture;
  const spaces = new Map(holes.flatMap(({ space }) => (space ? [[space.rank, space] as const] : [])));
  for (const [index, { centre, radius }] of holes.entries()) {
    traceCircle(context, { ...pixelOf(pointAt(centre)), r: Math.max(0, radius) * projection.scale });
    fill(context, palette.space, index === 0 ? 0.3 : 0.14);
    stroke(context, palette.space, (index === 0 ? 2.25 : 1.25) * weight);
  }
  for (const space of spaces.values()) drawStandIn(context, space, picture);
}

function drawStandIn(context: Context, { rank, rect }: RankedSpace, picture: Picture): void {
  const { palette, projection, weight } = picture;
  traceRect(context, rect, projection);
  strokeDashed(context, palette.space, weight, 0.9);
  const corner = { ...project(projection, { x: rect.left, y: rect.top }), r: 7.5 * weight };
  const badge = { ...corner, text: String(rank), colour: palette.space, solid: false, opacity: 1 };
  drawBadge(context, badge, picture);
}
