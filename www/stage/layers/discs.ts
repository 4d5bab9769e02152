import { mix } from "../geometry";
import { heatColour } from "../palette";
import { type Context, fill, stroke, traceDisc } from "../pen";
import { type Figure, isInSight, type Picture } from "../picture";

export function drawDiscs(context: Context, picture: Picture): void {
  const inSight = picture.figures.filter((figure) => isInSight(figure, picture.size));
  const paint = picture.pose.certified ? paintCertified : paintLive;
  // The largest go first, so that none hides a smaller one.
  for (const figure of inSight.sort((a, b) => b.r - a.r)) {
    traceDisc(context, figure, picture);
    paint(context, figure, picture);
  }
}

function paintLive(
  context: Context,
  { disc, r }: Figure,
  { palette, layers, pose, hairline }: Picture,
): void {
  // Pain steps back while the action spaces have the floor.
  const heat = layers.pain ? disc.heat * mix(0.9, 0.55, pose.squared) : 0;
  fill(context, heatColour(palette, heat));
  stroke(context, palette.muted, outlineWidth(r, hairline), 0.75);
}

function paintCertified(context: Context, { r }: Figure, { palette, hairline }: Picture): void {
  fill(context, palette.certified, 0.17);
  stroke(context, palette.certified, outlineWidth(r, hairline));
}

/** Thinner on tiny discs, which would otherwise be all outline. */
const outlineWidth = (radius: number, hairline: number) => Math.min(hairline, 0.4 + radius / 12);
