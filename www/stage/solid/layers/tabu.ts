import { distance, polar, TAU } from "../../geometry";
import { type Context, drawBadge, stroke, strokeDashed, traceCircle } from "../../pen";
import { labelClearance } from "../../picture";
import type { Ball, SolidPicture } from "../picture";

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
  for (const cover of coversOf(ball, picture)) {
    traceCircle(context, cover);
    context.rect(x - 2 * r, y - 2 * r, 4 * r, 4 * r);
    context.clip("evenodd");
  }
  traceCircle(context, { x, y, r });
  stroke(context, palette.ink, 1.5 * weight, 0.8);
  context.clip();
  context.beginPath();
  for (let shift = -2 * r; shift < 2 * r; shift += Math.max(6 * weight, r / 10)) {
    context.moveTo(x + shift - r, y + r);
    context.lineTo(x + shift + r, y - r);
  }
  stroke(context, palette.ink, weight, 0.35);
  context.restore();
}

/** The circles that the hatching keeps off: the label, and whatever lies in front. */
function coversOf(ball: Ball, { remaining }: SolidPicture) {
  const covers = remaining
    .filter((other) => other !== ball)
    .map((other) => ({ x: other.x, y: other.y, r: other.z > ball.z ? other.outline : other.cap }))
    .filter((cover) => cover.r > 0 && distance(cover, ball) < cover.r + ball.outline);
  return [...covers, { x: ball.x, y: ball.y, r: labelClearance(ball) }];
}
