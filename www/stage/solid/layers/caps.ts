import { type Context, fill, stroke, traceCircle } from "../../pen";
import { cssOf, tintOf } from "../colours";
import type { SolidPicture } from "../picture";

/** The cut's faces. They lie in front of all that is left, and look like the flat stage's discs. */
export function drawCaps(context: Context, picture: SolidPicture): void {
  const { remaining, palette, pose, weight } = picture;
  // The largest go first, so that none hides a smaller one.
  for (const ball of remaining.filter(({ cap }) => cap > 0).sort((a, b) => b.cap - a.cap)) {
    traceCircle(context, { ...ball, r: ball.cap });
    fill(context, cssOf(tintOf(ball, picture)));
    const width = Math.min(1.4 * weight, 0.4 + ball.cap / 12);
    stroke(context, pose.certified ? palette.certified : palette.muted, width);
  }
}
