import { drawPinned, drawPushpin, pinnedOf } from "../../layers/pins";
import { type Context, strokeDashed, traceCircle } from "../../pen";
import type { Ball, SolidPicture } from "../picture";
import { coversOf } from "./covers";

/** A pinned sphere that others hide still shows as a dashed rim and a faint pin. */
export function drawPins(context: Context, picture: SolidPicture, exposed: Set<Ball>): void {
  const { remaining, picked, palette, weight } = picture;
  for (const ball of pinnedOf(remaining, picture)) {
    const isExposed = exposed.has(ball);
    const seen = { ...ball, r: ball.outline, labelSize: isExposed ? ball.labelSize : 0 };
    traceCircle(context, seen);
    strokeDashed(context, palette.ink, weight, 0.45);
    drawPinned(context, seen, picture, ball.index === picked ? [] : coversOf(ball, picture));
    drawPushpin(context, seen, picture, isExposed ? 1 : 0.45);
  }
}
