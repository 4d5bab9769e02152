import { TAU } from "../geometry";
import { type Context, fill, HAIRLINE, stroke, traceCircle } from "../pen";
import { type Figure, isInSight, type Picture, withHalo } from "../picture";
import { traceWall } from "../wall";

/** Half the gap around each item, so two halos touch where the gap is just kept. The wall has a gap of its own. */
export function drawHalos(context: Context, picture: Picture, figures: Figure[]): void {
  const { halo, palette, pose, size, limit } = picture;
  const opacity = 1 - pose.squared;
  if (halo === 0 || opacity === 0) return;
  const colour = pose.certified ? palette.certified : palette.muted;
  context.save();
  traceWall(context, limit);
  context.clip();
  for (const figure of figures) {
    const outer = withHalo(figure, picture);
    if (!isInSight(outer, size)) continue;
    traceCircle(context, outer);
    stroke(context, colour, HAIRLINE, 0.25 * opacity);
    context.arc(figure.x, figure.y, figure.r, TAU, 0, true);
    fill(context, colour, 0.08 * opacity);
  }
  context.restore();
}
