import { bearing, clamp, distance, mix, polar } from "../../geometry";
import { type Context, fill, stroke, traceCircle, traceLine } from "../../pen";
import { labelClearance } from "../../picture";
import type { Ball, SolidPicture } from "../picture";
import { type Seam, seamsOf } from "../seams";
import { ringAround } from "../space";
import { traceWhere } from "./path";

/** More than these could not be told apart, and would slow a large problem. */
const MOST_SEAMS = 600;

/** Enough for a circle of that radius, in pixels, to look round. */
const segmentsFor = (radius: number) => Math.ceil(clamp(6 * Math.sqrt(radius), 8, 240));

export function drawContacts(context: Context, picture: SolidPicture, exposed: Set<Ball>): void {
  const { pose, picked } = picture;
  if (pose.strain === 0) return;
  const seams = seamsOf(picture);
  const deepest = seams[0]?.depth ?? 1;
  for (const [rank, seam] of seams.entries()) {
    const { ball, other } = seam;
    const share = seam.depth / deepest;
    const isPicked = picked !== undefined && (ball.index === picked || other?.index === picked);
    if (rank >= MOST_SEAMS && !isPicked) continue;
    drawSeam(context, seam, share, picture);
    if (ball.cap > 0) drawLens(context, seam, picture);
    if (isPicked) drawLink(context, seam, share, 0.9, picture);
    else if (other && exposed.has(ball) && exposed.has(other)) {
      drawLink(context, seam, share, Math.sqrt(pose.strain) * mix(0.25, 0.42, share), picture);
    }
  }
}

function drawSeam(context: Context, seam: Seam, share: number, picture: SolidPicture): void {
  const { palette, pose, sight, weight } = picture;
  const width = Math.min(mix(1, 3, share * pose.strain) * weight, seam.ball.r / 6);
  const points = ringAround(seam.centre, seam.axis, seam.radius, segmentsFor(seam.radius));
  const opacity = Math.sqrt(pose.strain) * mix(0.55, 0.95, share);
  context.beginPath();
  traceWhere(context, points, sight.sees);
  // Within a seam with the wall, the sphere pokes through the glass.
  if (!seam.other && points.every(sight.sees)) fill(context, palette.overlap, 0.22 * opacity);
  stroke(context, palette.overlap, width, opacity);
}

/** The overlap itself, where the cut passes through it. */
function drawLens(context: Context, { ball, other }: Seam, { limit, plane, palette }: SolidPicture): void {
  if (other?.cap === 0) return;
  context.save();
  traceCircle(context, { ...ball, r: ball.cap });
  context.clip();
  if (other) traceCircle(context, { ...other, r: other.cap });
  else limit.section(context, plane);
  context.globalAlpha = 0.6;
  context.fillStyle = palette.overlap;
  context.fill("evenodd");
  context.restore();
}

function drawLink(context: Context, seam: Seam, share: number, opacity: number, picture: SolidPicture): void {
  const { ball, other, centre } = seam;
  const { palette, pose, weight } = picture;
  const angle = bearing(ball, other ?? centre);
  const start = labelClearance(ball);
  const end = other ? distance(ball, other) - labelClearance(other) : distance(ball, centre);
  if (end <= start) return;
  traceLine(context, polar(ball, angle, start), polar(ball, angle, end));
  stroke(context, palette.overlap, Math.min(mix(0.8, 3, share * pose.strain) * weight, ball.r / 5), opacity);
}
