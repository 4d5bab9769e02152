import { project } from "../camera";
import { alongArc, distance, ORIGIN, type Vec } from "../geometry";
import { type Context, fill, stroke, strokeDashed, traceArrowhead, traceCircle, traceDisc } from "../pen";
import type { Figure, Picture } from "../picture";
import type { Leap } from "../shot";

const SEGMENTS = 96;

export function drawJump(context: Context, picture: Picture): void {
  const { pose, trail, figures } = picture;
  if (trail && trail.opacity > 0) {
    for (const leap of trail.leaps) drawLeap(context, leap, 1, 0.8 * trail.opacity, picture);
  }
  for (const leap of pose.leaps) drawLeap(context, leap, pose.flown, 1, picture);
  const chosen = pose.chosen === undefined ? undefined : figures[pose.chosen];
  if (chosen) drawRing(context, chosen, 1, picture);
}

function drawLeap(context: Context, leap: Leap, flown: number, opacity: number, picture: Picture): void {
  const { figures, projection, palette, weight } = picture;
  const figure = figures[leap.disc];
  if (!figure) return;
  // The ghosts mark where it was and, from when that is known until it lands, where it will be.
  for (const place of flown < 1 && picture.pose.listed === 1 ? [leap.from, leap.to] : [leap.from]) {
    traceCircle(context, { ...project(projection, place), r: figure.r });
    strokeDashed(context, palette.jump, 1.4 * weight, opacity);
  }
  drawArc(context, arcBehind(leap, flown, figure.r, picture), opacity, picture);
  drawRing(context, figure, opacity, picture);
}

/** The path flown so far, up to the rim of the disc at its head. */
function arcBehind({ from, to }: Leap, flown: number, radius: number, { projection }: Picture): Vec[] {
  const at = (t: number) => project(projection, alongArc(from, to, ORIGIN, t));
  const points = Array.from({ length: SEGMENTS }, (_, index) => at((flown * index) / SEGMENTS));
  const head = at(flown);
  return points.filter((point) => distance(point, head) > radius);
}

export function drawArc(
  context: Context,
  points: Vec[],
  opacity: number,
  { palette, weight }: Picture,
): void {
  const tip = points.at(-1);
  const head = 12 * weight;
  const shaft = tip ? points.filter((point) => distance(point, tip) > 0.7 * head) : [];
  const neck = shaft.at(-1);
  if (!tip || !neck) return;
  context.beginPath();
  for (const { x, y } of shaft) context.lineTo(x, y);
  stroke(context, palette.panel, 5 * weight, 0.55 * opacity);
  stroke(context, palette.jump, 2.5 * weight, opacity);
  traceArrowhead(context, neck, tip, head);
  fill(context, palette.jump, opacity);
}

function drawRing(context: Context, figure: Figure, opacity: number, picture: Picture): void {
  const { palette, weight } = picture;
  traceDisc(context, figure, picture);
  stroke(context, palette.jump, 9 * weight, 0.2 * opacity);
  stroke(context, palette.jump, 2.75 * weight, opacity);
}
