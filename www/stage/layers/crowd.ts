/** The halos, discs and overlaps of a large problem, as pixels. Contact lines are too fine to see here. */

import { type Circle, distance, mix, mixVec, ramp } from "../geometry";
import { type Context, HAIRLINE } from "../pen";
import { type Figure, isInSight, type Picture } from "../picture";
import { Raster } from "../raster";
import { traceWall } from "../wall";
import { largestFirst, outlineWidth, toneOf } from "./discs";
import { type Overlap, overlapOpacity, overlapsOf, THINNEST_SLIVER } from "./overlaps";

/** Fewer discs than this are quick enough to draw one by one, in full detail. */
const SMALLEST_CROWD = 600;
/** In stages. A heap of large discs would paint each pixel many times over. */
const LARGEST_AREA = 3;

export function isCrowded({ figures, size }: Picture): boolean {
  if (figures.length < SMALLEST_CROWD) return false;
  const inSight = figures.filter((figure) => isInSight(figure, size));
  const stage = size.width * size.height;
  const area = inSight.reduce((sum, { r }) => sum + Math.min(4 * r * r, stage), 0);
  return inSight.length >= SMALLEST_CROWD && area <= LARGEST_AREA * stage;
}

export function drawCrowd(context: Context, picture: Picture): void {
  const { layers, halo, size } = picture;
  const figures = largestFirst(picture);
  if (layers.gap && halo > 0) drawHalos(context, figures, picture);
  const raster = new Raster(context, size);
  for (const figure of figures) stampDisc(raster, figure, picture);
  if (layers.overlaps)
    for (const overlap of overlapsOf(picture, THINNEST_SLIVER)) stampOverlap(raster, overlap, picture);
  raster.show();
}

function drawHalos(context: Context, figures: Figure[], { halo, palette, pose, size, limit }: Picture): void {
  const raster = new Raster(context, size);
  const ink = raster.inkOf(pose.certified ? palette.certified : palette.muted);
  const body = { ink, opacity: 0.08 * (1 - pose.squared) };
  const rim = { ink, opacity: 0.25 * (1 - pose.squared) };
  for (const { x, y, r } of figures) {
    raster.stamp({ x, y, r: r + halo, corner: r + halo, body, rim, rimWidth: outlineWidth(r, HAIRLINE) });
  }
  context.save();
  traceWall(context, limit);
  context.clip();
  raster.show();
  context.restore();
}

function stampDisc(raster: Raster, { x, y, r, disc }: Figure, picture: Picture): void {
  const { squared, spaces } = picture.pose;
  const tone = toneOf(disc, picture);
  raster.stamp({
    x,
    y,
    r: r * mix(1, (spaces?.squareSide ?? 2) / 2, squared),
    corner: r * (1 - squared),
    body: { ink: raster.inkOf(tone.body), opacity: tone.bodyOpacity },
    rim: { ink: raster.inkOf(tone.rim), opacity: tone.rimOpacity },
    rimWidth: outlineWidth(r, picture.hairline),
  });
}

function stampOverlap(raster: Raster, overlap: Overlap, picture: Picture): void {
  const { figure, other, against, depth } = overlap;
  const { palette } = picture;
  // A sliver fades as it closes, and a deep overlap must not drown the discs.
  const strength = Math.min(mix(0.4, 1, ramp(depth, 0, 0.5)), mix(1, 0.5, ramp(depth, 1, 6)));
  const paint = { ink: raster.inkOf(palette.overlap), opacity: strength * overlapOpacity(picture) };
  if (other) raster.intersect(figure, other, aroundLens(figure, other, depth), paint);
  else raster.intersect(figure, { ...against, r: -against.r }, figure, paint);
}

/** A circle that holds two discs' overlap, and the soft edge of it. */
function aroundLens(a: Circle, b: Circle, depth: number): Circle {
  const [small, large] = a.r < b.r ? [a, b] : [b, a];
  if (depth >= small.r) return small;
  const { x, y } = mixVec(small, large, (small.r - depth / 2) / distance(small, large));
  return { x, y, r: Math.sqrt(2 * small.r * depth) + 1 };
}
