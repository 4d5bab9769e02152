import { mix } from "../geometry";
import { heatColour } from "../palette";
import { type Context, fill, stroke, traceDisc } from "../pen";
import { type Figure, isInSight, type Picture } from "../picture";
import type { Disc } from "../shot";

export function drawDiscs(context: Context, picture: Picture): void {
  for (const figure of largestFirst(picture)) {
    const { body, bodyOpacity, rim, rimOpacity } = toneOf(figure.disc, picture);
    traceDisc(context, figure, picture);
    fill(context, body, bodyOpacity);
    stroke(context, rim, outlineWidth(figure.r, picture.hairline), rimOpacity);
  }
}

/** Those in sight, in an order in which none hides a smaller one. */
export function largestFirst({ figures, size }: Picture): Figure[] {
  return figures.filter((figure) => isInSight(figure, size)).sort((a, b) => b.r - a.r);
}

export function toneOf(disc: Disc, { palette, layers, pose }: Picture) {
  if (disc.pin === "keepOut")
    return { body: palette.panel, bodyOpacity: 1, rim: palette.muted, rimOpacity: 1 };
  if (pose.certified)
    return { body: palette.certified, bodyOpacity: 0.17, rim: palette.certified, rimOpacity: 1 };
  // Pain steps back while the action spaces have the floor.
  const heat = layers.pain ? disc.heat * mix(0.9, 0.55, pose.squared) : 0;
  return { body: heatColour(palette, heat), bodyOpacity: 1, rim: palette.muted, rimOpacity: 0.75 };
}

/** Thinner on tiny discs, which would otherwise be all outline. */
export const outlineWidth = (radius: number, hairline: number) => Math.min(hairline, 0.4 + radius / 12);
