import { project } from "../../camera";
import { drawArrow, pathBehind, strokeRing } from "../../layers/flightMarks";
import { type Context, fill, strokeDashed, traceCircle } from "../../pen";
import { type Arc, alongFlight } from "../flight";
import type { Ball, SolidPicture } from "../picture";

/** Nothing hides these marks, so a jump can be followed through the cluster. */
export function drawJump(context: Context, picture: SolidPicture): void {
  const { arcs, balls, pose } = picture;
  for (const arc of arcs) {
    const ball = balls[arc.sphere];
    if (!ball) continue;
    drawGhosts(context, arc, ball, picture);
    const at = (share: number) => project(picture.projection, alongFlight(arc, share));
    drawArrow(context, pathBehind(at, arc.flown, ball.r), arc.opacity, picture);
    drawRing(context, ball, arc.opacity, picture);
  }
  const chosen = balls[pose.chosen ?? -1];
  if (chosen) drawRing(context, chosen, 1, picture);
}

/** Where it was and, from when that is known until it lands, where it will be. */
function drawGhosts(context: Context, arc: Arc, { r }: Ball, picture: SolidPicture): void {
  const { pose, projection, palette, weight } = picture;
  for (const place of arc.flown < 1 && pose.listed === 1 ? [arc.from, arc.to] : [arc.from]) {
    traceCircle(context, { ...project(projection, place), r });
    fill(context, palette.jump, 0.08 * arc.opacity);
    strokeDashed(context, palette.jump, 1.4 * weight, arc.opacity);
  }
}

function drawRing(context: Context, ball: Ball, opacity: number, picture: SolidPicture): void {
  traceCircle(context, ball);
  strokeRing(context, opacity, picture);
}
