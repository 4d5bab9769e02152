import type { Scene } from "#wasm/quasipack.js";
import { bearing, mixVec, polar, TAU } from "../geometry";
import { type Context, fill, HAIRLINE, stroke } from "../pen";
import { type Figure, isAirborne, isInSight, type Picture } from "../picture";
import { WALL } from "../shot";
import { depthIn, footOn, type Sphere } from "../wall";

/** An overlap too thin to see, with its depth in pixels. Without `other`, it is with the wall. */
interface Sliver {
  figure: Figure;
  other: Figure | undefined;
  depth: number;
}

/** In pixels. */
const THINNEST_SEEN = 1.5;
const THICKEST_DRAWN = 30;
/** More than these would bury the discs, and slow a large problem. Zooming in shows the rest. */
const MOST_DRAWN = 1500;

/** The power of ten by which this picture's thin overlaps are deepened; undefined if it has none. */
export const magnificationOf = (picture: Picture, scene: Scene) => powerFor(sliversOf(picture, scene));

export function drawMagnified(context: Context, picture: Picture, scene: Scene): void {
  const slivers = sliversOf(picture, scene);
  const power = powerFor(slivers) ?? 1;
  for (const sliver of slivers.sort((a, b) => b.depth - a.depth).slice(0, MOST_DRAWN)) {
    traceSpindle(context, sliver, power, picture);
    // Paler than a true overlap, and ringed in ink, so that the two are not compared.
    fill(context, picture.palette.panel);
    fill(context, picture.palette.overlap, 0.55);
    stroke(context, picture.palette.ink, HAIRLINE, 0.8);
  }
}

function powerFor(slivers: Sliver[]): number | undefined {
  const deepest = slivers.reduce((most, { depth }) => Math.max(most, depth), 0);
  return deepest > 0 ? Number(`1e${Math.floor(Math.log10(THICKEST_DRAWN / deepest))}`) : undefined;
}

/** The depths are the engine's, since pixels cannot resolve them. */
function sliversOf({ pose, figures, projection, size }: Picture, { contacts }: Scene): Sliver[] {
  const slivers: Sliver[] = [];
  if (pose.certified || pose.squared > 0) return slivers;
  for (let k = 0; k < contacts.length; k += 4) {
    const [first = 0, second = WALL, trueDepth = 0] = [contacts[k], contacts[k + 1], contacts[k + 2]];
    const [figure, other, depth] = [figures[first], figures[second], trueDepth * projection.scale];
    if (!figure || depth >= THINNEST_SEEN || isAirborne(first, pose) || isAirborne(second, pose)) continue;
    if (isInSight(figure, size)) slivers.push({ figure, other, depth });
  }
  return slivers;
}

/** In a corner, the depth tells which face is meant. */
function faceOf({ figure, depth }: Sliver, faces: Sphere[]): Sphere {
  const misfit = (face: Sphere) => Math.abs(depthIn(face, figure) - depth);
  return faces.reduce((best, face) => (misfit(face) < misfit(best) ? face : best));
}

/** A lens across the point of contact, as thick as the magnified depth. */
function traceSpindle(context: Context, sliver: Sliver, power: number, { limit, halo }: Picture) {
  const { figure, other, depth } = sliver;
  const against = other ?? faceOf(sliver, limit.faces);
  const middle = other
    ? mixVec(figure, other, (figure.r + halo) / (figure.r + other.r + 2 * halo))
    : footOn(against, figure);
  const normal = bearing(against, figure);
  const [thickness, radius] = [depth * power, Math.min(figure.r, other?.r ?? Infinity)];
  const reach = Math.max(0.8 * thickness, Math.sqrt(Math.max(thickness, HAIRLINE) * radius));
  const [start, end] = [polar(middle, normal + TAU / 4, reach), polar(middle, normal - TAU / 4, reach)];
  const [near, far] = [polar(middle, normal, thickness), polar(middle, normal, -thickness)];
  context.beginPath();
  context.moveTo(start.x, start.y);
  context.quadraticCurveTo(near.x, near.y, end.x, end.y);
  context.quadraticCurveTo(far.x, far.y, start.x, start.y);
}
