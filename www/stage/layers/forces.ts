import { distance, ORIGIN, polar, ramp } from "../geometry";
import { type Context, fill, stroke, traceArrowhead, traceLine } from "../pen";
import { type Figure, isInSight, labelClearance, type Picture } from "../picture";

/** In pixels. */
const SHORTEST = 5;
const LONGEST = 64;

export function drawForces(context: Context, picture: Picture): void {
  const { figures, pose, projection, size, weight } = picture;
  const opacity = 0.85 * (1 - pose.squared) * ramp(pose.flown, 0.9, 1);
  const meanRadius = pose.discs.reduce((sum, disc) => sum + disc.r, 0) / figures.length;
  const fullLength = Math.min(1.1 * meanRadius * projection.scale, LONGEST * weight);
  if (fullLength < SHORTEST) return;
  // Round ends are slow to draw, and too small to see on these shafts.
  context.save();
  context.lineCap = "butt";
  for (const figure of figures) {
    const length = fullLength * compressed(distance(ORIGIN, figure.disc.force) / meanRadius);
    if (length < SHORTEST || !isInSight(figure, size)) continue;
    drawArrow(context, figure, length, opacity * ramp(length, SHORTEST, 1.6 * SHORTEST), picture);
  }
  context.restore();
}

/** Forces fall by many powers of ten in a descent. A root keeps small ones in sight, yet lets them vanish. */
const compressed = (force: number) => Math.min(1, Math.cbrt(force));

function drawArrow(
  context: Context,
  figure: Figure,
  length: number,
  opacity: number,
  picture: Picture,
): void {
  const { palette, weight } = picture;
  const angle = Math.atan2(-figure.disc.force.y, figure.disc.force.x);
  const head = Math.min(8 * weight, 0.6 * length);
  const tail = polar(figure, angle, labelClearance(figure));
  traceLine(context, tail, polar(tail, angle, length - 0.8 * head));
  stroke(context, palette.ink, head / 5, opacity);
  traceArrowhead(context, tail, polar(tail, angle, length), head);
  fill(context, palette.ink, opacity);
}
