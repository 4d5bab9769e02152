import { type Context, write } from "../pen";
import { isInSight, type Picture } from "../picture";

export function drawLabels(context: Context, { figures, palette, size }: Picture): void {
  let fontSize = 0;
  for (const figure of figures) {
    const { x, y, labelSize, label } = figure;
    if (labelSize === 0 || !isInSight(figure, size)) continue;
    // Setting the font is slow, and most labels share one.
    if (labelSize !== fontSize) context.font = `500 ${labelSize}px ${palette.fontFamily}`;
    fontSize = labelSize;
    write(context, label, { x, y: y + 0.36 * labelSize }, palette.ink, 0.9);
  }
}
