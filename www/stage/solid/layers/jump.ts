import { project } from "../../camera";
import { distance, type Vec } from "../../geometry";
import { type Context, fill, stroke, strokeDashed, traceArrowhead, traceCircle } from "../../pen";
import { type Arc, alongFlight } from "../flight";
import type { Ball, SolidPicture } from "../picture";

const SEGMENTS = 96;

/** Nothing hides these marks, so a jump can be followed through the cluster. */
export function drawJump(context: Context, picture: SolidPicture): void {
  const { arcs, balls, pose } = picture;
  for (const arc of arcs) {
    const ball = balls[arc.sphere];
    if (!ball) continue;
    drawGhosts(context, arc, ball, picture);
    drawArrow(context, pathBehind(arc, ball, picture), arc.opacity, picture);
    drawRing(context, ball, arc.opacity, picture);
  }
  const chosen = balls[pose.chosen ?? -1];
  if (chosen) drawRing(context, chosen, 1, picture);
}

/** Where it was and, from when that is known until it lands, where it will be. */
function drawGhosts(context: Context, arc: Arc, { r }: Ball, picture: SolidPicture): void {
  const { pose, projection, palette, weight } = picture;
  for (const place of arc.flown < 1 && pose.listed === 1 ? [arc.from, arc.to] : [arc.from]) {
    traceCircle(context, { ...project(projection, place), r });
    fill(context, palette.jump, 0.08 * arc.opacity);
    strokeDashed(context, palette.jump, 1.4 * weight, arc.opacity);
  }
}

/** The path flown so far, up to the rim of the sphere at its head. */
function pathBehind(arc: Arc, { r }: Ball, { projection }: SolidPicture): Vec[] {
  const at = (t: number) => project(projection, alongFlight(arc, t));
  const points = Array.from({ length: SEGMENTS }, (_, index) => at((arc.flown * index) / SEGMENTS));
  return shortOf(at(arc.flown), r, points);
}

/** Trims only the path's end, since a loop may also begin near it. */
function shortOf(end: Vec, gap: number, points: Vec[]): Vec[] {
  return points.slice(0, points.findLastIndex((point) => distance(point, end) > gap) + 1);
}

function drawArrow(context: Context, path: Vec[], opacity: number, { palette, weight }: SolidPicture): void {
  const tip = path.at(-1);
  const head = 12 * weight;
  const shaft = tip ? shortOf(tip, 0.7 * head, path) : [];
  const neck = shaft.at(-1);
  if (!tip || !neck) return;
  context.beginPath();
  for (const { x, y } of shaft) context.lineTo(x, y);
  stroke(context, palette.panel, 5 * weight, 0.55 * opacity);
  stroke(context, palette.jump, 2.5 * weight, opacity);
  traceArrowhead(context, neck, tip, head);
  fill(context, palette.jump, opacity);
}

function drawRing(context: Context, ball: Ball, opacity: number, { palette, weight }: SolidPicture): void {
  traceCircle(context, ball);
  stroke(context, palette.jump, 9 * weight, 0.2 * opacity);
  stroke(context, palette.jump, 2.75 * weight, opacity);
}
