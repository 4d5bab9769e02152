import { project } from "../camera";
import { alongArc, ORIGIN } from "../geometry";
import { type Context, strokeDashed, traceCircle, traceDisc } from "../pen";
import type { Figure, Picture } from "../picture";
import type { Leap } from "../shot";
import { drawArrow, pathBehind, strokeRing } from "./flightMarks";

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
  const at = (share: number) => project(projection, alongArc(leap.from, leap.to, ORIGIN, share));
  drawArrow(context, pathBehind(at, flown, figure.r), opacity, picture);
  drawRing(context, figure, opacity, picture);
}

function drawRing(context: Context, figure: Figure, opacity: number, picture: Picture): void {
  traceDisc(context, figure, picture);
  strokeRing(context, opacity, picture);
}
