import { rounded } from "../../i18n/numbers";
import { bearing, distance, mixVec, polar, TAU, type Vec } from "../geometry";
import { type Context, fill, stroke, strokeDashed, traceLine, write } from "../pen";
import { type Figure, isAirborne, type Picture } from "../picture";
import { between, lengthOf } from "../solid/space";

/** More lines than these would bury the items, and only the first few have room for their figure. */
const MOST_DRAWN = 60;
const MOST_NAMED = 6;
/** In pixels. */
const TICK = 4;
const FONT = 11;

/** Least distances, as dimension lines from edge to edge: dashed while kept, solid and red once broken. */
export function drawApart(context: Context, picture: Picture): void {
  const { pose, figures, palette, weight } = picture;
  if (pose.squared > 0) return;
  for (const [rank, { discs, least, broken }] of pose.separations.slice(0, MOST_DRAWN).entries()) {
    const [first, second] = discs.map((disc) => figures[disc]);
    if (!first || !second || discs.some((disc) => isAirborne(disc, pose))) continue;
    const [from, to] = [edgeOf(first, second), edgeOf(second, first)];
    const colour = broken ? palette.overlap : palette.muted;
    traceLine(context, from, to);
    if (broken) stroke(context, colour, 2 * weight);
    else strokeDashed(context, colour, weight, 0.9);
    for (const end of [from, to]) {
      const across = bearing(first, second) + TAU / 4;
      traceLine(context, polar(end, across, TICK * weight), polar(end, across, -TICK * weight));
      stroke(context, colour, (broken ? 2 : 1.25) * weight);
    }
    const text = `${broken ? "<" : "≥"} ${rounded(least)}`;
    if (rank < MOST_NAMED) drawFigure(context, text, [from, to], colour, picture);
  }
}

/** The point of an item that is nearest to the other. */
function edgeOf(figure: Figure, other: Figure): Vec {
  return mixVec(figure, other, Math.min(1, figure.r / lengthOf(between(figure, other))));
}

/** On the line, if that leaves some of it to be seen. It keeps off the labels of the items in between. */
function drawFigure(context: Context, text: string, ends: [Vec, Vec], colour: string, picture: Picture) {
  const { palette, weight, figures } = picture;
  const size = Math.round(FONT * weight);
  context.font = `600 ${size}px ${palette.fontFamily}`;
  const { width } = context.measureText(text);
  if (distance(...ends) < width + 2 * size) return;
  const places = [0.5, 0.35, 0.65].map((share) => mixVec(...ends, share));
  const isClear = (place: Vec) => figures.every((item) => !item.labelSize || distance(item, place) > width);
  const { x, y } = places.find(isClear) ?? mixVec(...ends, 0.5);
  context.beginPath();
  context.roundRect(x - width / 2 - size / 4, y - 0.65 * size, width + size / 2, 1.3 * size, size / 2);
  fill(context, palette.panel, 0.92);
  write(context, text, { x, y: y + 0.36 * size }, colour);
}
