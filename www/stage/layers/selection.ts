import type { Aim } from "../aim";
import type { Selection } from "../focus";
import { mix } from "../geometry";
import { type Context, fill, stroke, traceCircle, traceDisc, traceRect } from "../pen";
import type { Picture } from "../picture";
import { pointsOf } from "../solid/space";

/** A trail fades in this many stretches. */
const STRETCHES = 8;

export function drawSelection(context: Context, picture: Picture, selection: Selection): void {
  const { figures, pose, palette, projection, weight } = picture;
  if (selection.kind === "item") {
    const figure = figures.find(({ disc }) => disc.id === selection.id);
    if (!figure) return;
    traceDisc(context, { ...figure, r: figure.r + weight }, picture);
  } else {
    const rect = pose.spaces?.ranked[selection.rank - 1];
    if (!rect) return;
    traceRect(context, rect, projection);
    fill(context, palette.space, 0.2);
  }
  stroke(context, palette.panel, 7 * weight, 0.85);
  stroke(context, palette.ink, 3 * weight);
}

/** From a dot at its oldest point, growing stronger toward the present. */
export function drawTrail(context: Context, { picture, pixelOf }: Aim, trail: Float64Array): void {
  const { palette, weight } = picture;
  const points = pointsOf(trail).map(pixelOf);
  const length = Math.ceil(points.length / STRETCHES);
  for (let from = 0; from < points.length - 1; from += length) {
    context.beginPath();
    for (const { x, y } of points.slice(from, from + length + 1)) context.lineTo(x, y);
    stroke(context, palette.ink, 1.5 * weight, mix(0.35, 0.8, from / points.length));
  }
  if (!points[0]) return;
  traceCircle(context, { ...points[0], r: 2.5 * weight });
  fill(context, palette.ink, 0.5);
}
