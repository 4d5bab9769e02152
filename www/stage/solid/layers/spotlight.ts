import { type Context, fill, stroke, traceCircle, traceLine } from "../../pen";
import { paintBody } from "../bodies";
import type { Ball, SolidPicture } from "../picture";

/** The sphere that jumps or is about to. */
export function jumpersOf({ pose, balls, layers }: SolidPicture): Ball[] {
  const indices = layers.jump ? [pose.chosen, ...pose.leaps.map((leap) => leap.disc)] : [];
  return indices.flatMap((index) => balls[index ?? -1] ?? []);
}

export const pickedOf = ({ balls, picked }: SolidPicture): Ball | undefined => balls[picked ?? -1];

/** Shows a sphere through whatever is in front of it. A cut face is in front already. */
export function drawThrough(context: Context, ball: Ball, picture: SolidPicture): void {
  if (ball.cap === 0) paintBody(context, ball, picture, 0.8);
}

export function drawJumper(context: Context, ball: Ball, picture: SolidPicture): void {
  drawThrough(context, ball, picture);
  traceCircle(context, ball);
  fill(context, picture.palette.jump, 0.16);
}

export function drawPickRing(context: Context, ball: Ball, { palette, weight }: SolidPicture): void {
  traceCircle(context, { ...ball, r: ball.r + weight });
  stroke(context, palette.panel, 6 * weight, 0.8);
  stroke(context, palette.ink, 2.5 * weight);
}

/** A cross for each point that was drawn and found taken. They lie inside spheres, so they show through. */
export function drawDraws(context: Context, { draws, palette, weight }: SolidPicture): void {
  const arm = 3.5 * weight;
  for (const { x, y } of draws) {
    traceLine(context, { x: x - arm, y: y - arm }, { x: x + arm, y: y + arm });
    context.moveTo(x - arm, y + arm);
    context.lineTo(x + arm, y - arm);
    stroke(context, palette.panel, 4 * weight, 0.5);
    stroke(context, palette.jump, 1.6 * weight, 0.9);
  }
}
