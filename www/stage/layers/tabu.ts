import { polar, TAU } from "../geometry";
import { type Context, drawBadge, stroke, traceDisc } from "../pen";
import { type Figure, isInSight, labelClearance, type Picture } from "../picture";
import { keepOff, traceHatching } from "./hatching";

export function drawTabu(context: Context, picture: Picture): void {
  const { figures, palette, size, weight } = picture;
  for (const figure of figures) {
    if (figure.disc.tabu === 0 || !isInSight(figure, size)) continue;
    drawHatching(context, figure, picture);
    const r = 7.5 * weight;
    const at = polar(figure, -TAU / 8, Math.max(figure.r, labelClearance(figure) + r));
    const text = String(figure.disc.tabu);
    drawBadge(context, { ...at, r, text, colour: palette.ink, solid: true, opacity: 1 }, picture);
  }
}

function drawHatching(context: Context, figure: Figure, picture: Picture): void {
  const { palette, weight } = picture;
  context.save();
  traceDisc(context, figure, picture);
  stroke(context, palette.ink, 1.5 * weight, 0.8);
  context.clip();
  keepOff(context, [{ ...figure, r: labelClearance(figure) }], figure);
  context.beginPath();
  traceHatching(context, figure, 1, 6 * weight);
  stroke(context, palette.ink, weight, 0.4);
  context.restore();
}
