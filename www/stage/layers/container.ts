import { bearing, mix, polar } from "../geometry";
import {
  type Context,
  fill,
  HAIRLINE,
  stroke,
  strokeDashed,
  traceCircle,
  traceLine,
  traceMorph,
} from "../pen";
import type { Picture } from "../picture";
import { traceWall } from "../wall";

export function drawFloor(context: Context, picture: Picture): void {
  traceWall(context, picture.wall);
  fill(context, picture.palette.panel);
  if (picture.pose.squared > 0) drawRectangles(context, picture);
}

/** The band along the wall that items must keep out of, in the tones of their halos. */
export function drawWallGap(context: Context, { wall, limit, palette, pose }: Picture): void {
  if (limit === wall) return;
  const colour = pose.certified ? palette.certified : palette.muted;
  traceWall(context, limit);
  stroke(context, colour, HAIRLINE, 0.55 * (1 - pose.squared));
  wall.outline(context);
  context.globalAlpha = 0.14 * (1 - pose.squared);
  context.fillStyle = colour;
  context.fill("evenodd");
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
  // The line lies outside the container, so a disc that only touches the wall does not seem to cross it.
  traceWall(context, wall.grown(width / 2));
  stroke(context, pose.certified ? palette.certified : palette.ink, width, mix(1, 0.22, pose.squared));
  if (pose.certified) drawSeal(context, picture);
}

/** They show that the wall can be dragged. */
export function drawHandles(context: Context, { wall, palette, weight }: Picture): void {
  for (const corner of wall.grown(weight).corners) {
    traceCircle(context, { ...corner, r: 5 * weight });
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

function drawFormerWall(context: Context, { wall, pose, palette, weight }: Picture): void {
  if (pose.formerContainer === undefined) return;
  traceWall(context, wall.scaled(pose.formerContainer / pose.container).grown(weight));
  strokeDashed(context, palette.muted, 1.25 * weight, 0.8);
}

/** A second ring and a tick, so that "certified" does not rest on colour alone. */
function drawSeal(context: Context, { wall, palette, weight }: Picture): void {
  traceWall(context, wall.grown(6 * weight));
  stroke(context, palette.certified, weight, 0.6);
  const r = 12 * weight;
  const upperRight = wall.corners.reduce((a, b) => (b.x - b.y > a.x - a.y ? b : a));
  const { x, y } = polar(upperRight, bearing(wall, upperRight), r + 2 * weight);
  traceCircle(context, { x, y, r });
  fill(context, palette.certified);
  traceLine(context, { x: x - 0.42 * r, y: y + 0.02 * r }, { x: x - 0.12 * r, y: y + 0.33 * r });
  context.lineTo(x + 0.43 * r, y - 0.3 * r);
  stroke(context, palette.panel, 2.2 * weight);
}
