import { polar, TAU } from "../../geometry";
import { keepOff, traceHatching } from "../../layers/hatching";
import { type Context, drawBadge, stroke, strokeDashed, traceCircle } from "../../pen";
import { labelClearance } from "../../picture";
import type { Ball, SolidPicture } from "../picture";
import { coversOf } from "./covers";

/** Hatching on what shows of a tabu sphere; a dashed rim and a badge wherever it is. */
export function drawTabu(context: Context, picture: SolidPicture): void {
  const { remaining, palette, weight } = picture;
  for (const ball of remaining.filter(({ disc }) => disc.tabu > 0)) {
    const rim = { ...ball, r: ball.outline };
    drawHatching(context, ball, picture);
    traceCircle(context, rim);
    strokeDashed(context, palette.ink, weight, 0.5);
    const r = 7.5 * weight;
    const at = polar(ball, -TAU / 8, Math.max(rim.r, labelClearance(ball) + r));
    const text = String(ball.disc.tabu);
    drawBadge(context, { ...at, r, text, colour: palette.ink, solid: true, opacity: 1 }, picture);
  }
}

function drawHatching(context: Context, ball: Ball, picture: SolidPicture): void {
  const { x, y, outline: r } = ball;
  const { palette, weight } = picture;
  context.save();
  keepOff(context, [...coversOf(ball, picture), { x, y, r: labelClearance(ball) }], ball);
  traceCircle(context, { x, y, r });
  stroke(context, palette.ink, 1.5 * weight, 0.8);
  context.clip();
  context.beginPath();
  traceHatching(context, { x, y, r }, 1, 6 * weight);
  stroke(context, palette.ink, weight, 0.35);
  context.restore();
}
