import { mix } from "../geometry";
import { type Context, fill, stroke, traceDisc } from "../pen";
import { type Figure, isInSight, type Picture } from "../picture";

const FAINTEST_HEAT = 0.02;

export function drawDiscs(context: Context, picture: Picture): void {
  const inSight = picture.figures.filter((figure) => isInSight(figure, picture.size));
  const paint = picture.pose.certified ? paintCertified : paintLive;
  // The largest go first, so that none hides a smaller one.
  for (const figure of inSight.sort((a, b) => b.r - a.r)) {
    traceDisc(context, figure, picture);
    paint(context, figure, picture);
  }
}

function paintLive(context: Context, { disc, r }: Figure, { palette, layers, pose, weight }: Picture): void {
  fill(context, palette.disc);
  // Pain steps back while the action spaces have the floor.
  if (layers.pain && disc.heat > FAINTEST_HEAT)
    fill(context, palette.pain, disc.heat * mix(0.9, 0.55, pose.squared));
  stroke(context, palette.muted, outlineWidth(r, weight), 0.75);
}

function paintCertified(context: Context, { r }: Figure, { palette, weight }: Picture): void {
  fill(context, palette.certified, 0.17);
  stroke(context, palette.certified, outlineWidth(r, weight));
}

/** Thinner on tiny discs, which would otherwise be all outline. */
const outlineWidth = (radius: number, weight: number) => Math.min(weight, 0.4 + radius / 12);
