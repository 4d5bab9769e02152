import { project } from "../camera";
import { bearing, type Circle, distance, mixVec, polar, TAU, type Vec } from "../geometry";
import { type Context, fill, stroke, traceCircle, traceLine } from "../pen";
import type { Picture } from "../picture";

/** The band has this many turns however long it is, so that it is seen to stretch. */
const TURNS = 10;
export const CROSS_ARM = 10;

export function drawCentroid(context: Context, picture: Picture): void {
  const { pose, projection, wall, weight } = picture;
  if (!pose.centroid) return;
  const mark = { ...project(projection, pose.centroid), r: 6 * weight };
  drawCross(context, picture);
  if (distance(wall, mark) > 2 * mark.r) drawBand(context, polar(mark, bearing(mark, wall), mark.r), picture);
  drawMark(context, mark, picture);
}

function drawCross(context: Context, { wall: { x, y }, palette, weight }: Picture): void {
  const arm = CROSS_ARM * weight;
  traceLine(context, { x: x - arm, y }, { x: x + arm, y });
  context.moveTo(x, y - arm);
  context.lineTo(x, y + arm);
  stroke(context, palette.ink, weight, 0.7);
}

function drawBand(context: Context, end: Vec, { wall, palette, weight }: Picture): void {
  const across = bearing(wall, end) + TAU / 4;
  const swing = Math.min(3 * weight, distance(wall, end) / 8);
  context.beginPath();
  context.moveTo(wall.x, wall.y);
  for (let turn = 0; turn < TURNS; turn++) {
    const { x, y } = polar(mixVec(wall, end, (turn + 0.5) / TURNS), across, turn % 2 ? swing : -swing);
    context.lineTo(x, y);
  }
  context.lineTo(end.x, end.y);
  stroke(context, palette.ink, 1.2 * weight, 0.85);
}

/** The engineer's quartered circle. */
function drawMark(context: Context, mark: Circle, { palette, weight }: Picture): void {
  traceCircle(context, mark);
  fill(context, palette.panel);
  stroke(context, palette.ink, 1.2 * weight);
  context.beginPath();
  for (const start of [0, TAU / 2]) {
    context.moveTo(mark.x, mark.y);
    context.arc(mark.x, mark.y, mark.r, start, start + TAU / 4);
  }
  fill(context, palette.ink);
}
