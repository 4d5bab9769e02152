import { polar, TAU } from "../geometry";
import { type Context, drawBadge, stroke, traceCircle, traceDisc } from "../pen";
import { type Figure, isInSight, labelClearance, type Picture } from "../picture";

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
  const { x, y, r } = figure;
  const { palette, weight } = picture;
  context.save();
  traceDisc(context, figure, picture);
  stroke(context, palette.ink, 1.5 * weight, 0.8);
  context.clip();
  keepOffLabel(context, figure);
  context.beginPath();
  for (let shift = -2 * r; shift < 2 * r; shift += Math.max(6 * weight, r / 10)) {
    context.moveTo(x + shift - r, y + r);
    context.lineTo(x + shift + r, y - r);
  }
  stroke(context, palette.ink, weight, 0.4);
  context.restore();
}

function keepOffLabel(context: Context, figure: Figure): void {
  const { x, y, r } = figure;
  traceCircle(context, { x, y, r: labelClearance(figure) });
  context.rect(x - r, y - r, 2 * r, 2 * r);
  context.clip("evenodd");
}
