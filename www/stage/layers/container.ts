import { mix, polar, TAU } from "../geometry";
import { type Context, fill, stroke, strokeDashed, traceCircle, traceLine, traceMorph } from "../pen";
import type { Picture } from "../picture";

export function drawFloor(context: Context, picture: Picture): void {
  traceCircle(context, picture.wall);
  fill(context, picture.palette.panel);
  if (picture.pose.squared > 0) drawRectangles(context, picture);
}

/** Filling them over their outlines leaves only their union's edge bold. */
function drawRectangles(context: Context, picture: Picture): void {
  const { palette, pose, weight } = picture;
  eachRectangle(context, picture, () => stroke(context, palette.ink, 4 * weight, pose.squared));
  eachRectangle(context, picture, () => fill(context, palette.panel));
  eachRectangle(context, picture, () => stroke(context, palette.ink, weight, 0.3 * pose.squared));
}

export function drawWall(context: Context, picture: Picture): void {
  const { wall, palette, pose, weight } = picture;
  drawFormerWall(context, picture);
  const width = 2 * weight;
  // The line lies outside the radius, so a disc that only touches the wall does not seem to cross it.
  traceCircle(context, { ...wall, r: wall.r + width / 2 });
  stroke(context, pose.certified ? palette.certified : palette.ink, width, mix(1, 0.22, pose.squared));
  if (pose.certified) drawSeal(context, picture);
}

/** They show that the wall can be dragged. */
export function drawHandles(context: Context, { wall, palette, weight }: Picture): void {
  for (const eighth of [1, 3, 5, 7]) {
    traceCircle(context, { ...polar(wall, (eighth * TAU) / 8, wall.r + weight), r: 5 * weight });
    fill(context, palette.panel);
    stroke(context, palette.ink, 2 * weight);
  }
}

/** Traces each of the container's two rectangles, as far as the morph has got, and paints it. */
function eachRectangle(context: Context, { wall, pose, projection }: Picture, paint: () => void): void {
  const { scale } = projection;
  for (const { left, right, bottom, top } of pose.spaces?.container ?? []) {
    traceMorph(context, wall, (right - left) * scale, (top - bottom) * scale, pose.squared);
    paint();
  }
}

function drawFormerWall(context: Context, { wall, pose, projection, palette, weight }: Picture): void {
  if (pose.formerContainer === undefined) return;
  traceCircle(context, { ...wall, r: pose.formerContainer * projection.scale + weight });
  strokeDashed(context, palette.muted, 1.25 * weight, 0.8);
}

/** A second ring and a tick, so that "certified" does not rest on colour alone. */
function drawSeal(context: Context, { wall, palette, weight }: Picture): void {
  traceCircle(context, { ...wall, r: wall.r + 6 * weight });
  stroke(context, palette.certified, weight, 0.6);
  const r = 12 * weight;
  const { x, y } = polar(wall, -Math.PI / 4, wall.r + r + 2 * weight);
  traceCircle(context, { x, y, r });
  fill(context, palette.certified);
  traceLine(context, { x: x - 0.42 * r, y: y + 0.02 * r }, { x: x - 0.12 * r, y: y + 0.33 * r });
  context.lineTo(x + 0.43 * r, y - 0.3 * r);
  stroke(context, palette.panel, 2.2 * weight);
}
