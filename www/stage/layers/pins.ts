import { type Circle, clamp } from "../geometry";
import { type Context, stroke, traceDisc } from "../pen";
import { type Figure, isInSight, type Picture } from "../picture";
import { CROSS_ARM } from "./centroid";
import { keepOff, traceHatching } from "./hatching";
import { labelY } from "./labels";

/** A pushpin in a square of 16, with its point at the middle of the lower side. */
export const PUSHPIN =
  "M4.8 1h6.4v1.5l-1.1.6v3.6l2.5 2.1v1.5H8.7V14L8 16l-.7-2v-3.7H3.4V8.8l2.5-2.1V3.1l-1.1-.6z";
const TILT = 0.45;

export const pinnedOf = <Item extends Figure>(figures: Item[], { size }: Picture) =>
  figures.filter((figure) => figure.disc.pin && isInSight(figure, size));

/** A firm rim, and on a keep-out zone crossed hatching, which tabu's is not. Both keep off the `covers`. */
export function drawPinned(context: Context, figure: Figure, picture: Picture, covers: Circle[] = []): void {
  const { palette, weight } = picture;
  context.save();
  keepOff(context, covers, figure);
  traceDisc(context, figure, picture);
  stroke(context, palette.ink, Math.min(1.75 * weight, figure.r / 4), 0.9);
  if (figure.disc.pin === "keepOut") {
    context.clip();
    keepOffLabel(context, figure, picture);
    context.beginPath();
    for (const slope of [1, -1] as const) traceHatching(context, figure, slope, 10 * weight);
    stroke(context, palette.muted, weight, 0.55);
  }
  context.restore();
}

function keepOffLabel(context: Context, figure: Figure, picture: Picture): void {
  const { x, y, r, label, labelSize } = figure;
  if (labelSize === 0) return;
  context.font = `500 ${labelSize}px ${picture.palette.fontFamily}`;
  const [width, height] = [context.measureText(label).width + labelSize / 2, 1.3 * labelSize];
  context.beginPath();
  context.roundRect(x - width / 2, labelY(figure, picture) - height / 2, width, height, height / 3);
  context.rect(x - r, y - r, 2 * r, 2 * r);
  context.clip("evenodd");
}

/** It stands above the label, or else in the centre. */
export function drawPushpin(context: Context, figure: Figure, picture: Picture, opacity = 1): void {
  const { palette, weight } = picture;
  const { x, y, r, labelSize } = figure;
  const height = clamp(0.7 * r, Math.min(13 * weight, 3 * r), 20 * weight);
  const lift = labelY(figure, picture) === y ? 0.6 * labelSize : CROSS_ARM * weight;
  const shape = new Path2D(PUSHPIN);
  context.save();
  context.translate(x, y - lift);
  context.rotate(TILT);
  context.scale(height / 16, height / 16);
  context.translate(-8, -16);
  context.globalAlpha = opacity;
  context.strokeStyle = palette.panel;
  context.lineWidth = 2.5;
  context.stroke(shape);
  context.fillStyle = palette.ink;
  context.fill(shape);
  context.restore();
}
