import { distance } from "../geometry";
import { type Context, write } from "../pen";
import { type Figure, isInSight, labelClearance, type Picture } from "../picture";
import { CROSS_ARM } from "./centroid";

export function drawLabels(context: Context, picture: Picture): void {
  const { figures, palette, size } = picture;
  let fontSize = 0;
  for (const figure of figures) {
    const { x, labelSize, label } = figure;
    if (labelSize === 0 || !isInSight(figure, size)) continue;
    // Setting the font is slow, and most labels share one.
    if (labelSize !== fontSize) context.font = `500 ${labelSize}px ${palette.fontFamily}`;
    fontSize = labelSize;
    write(context, label, { x, y: labelY(figure, picture) + 0.36 * labelSize }, palette.ink, 0.9);
  }
}

/** Balanced layouts often have a disc in the very middle, whose label the centroid's mark would hide. */
export function labelY(figure: Figure, { layers, pose, wall, weight }: Picture): number {
  const hidden = layers.centroid && pose.centroid && distance(figure, wall) < labelClearance(figure);
  const below = wall.y + CROSS_ARM * weight + 0.6 * figure.labelSize;
  return hidden && below + figure.labelSize / 2 < figure.y + figure.r ? below : figure.y;
}
