import type { Chain, ChainEnd, Diagnosis, ItemId } from "#wasm/quasipack.js";
import { bearing, distance, mix, mixVec, polar, type Vec } from "../geometry";
import { type Context, fill, stroke, traceCircle } from "../pen";
import { type Figure, labelClearance, type Picture } from "../picture";
import { between, lengthOf } from "../solid/space";
import { depthIn, footOn } from "../wall";

/** A point of a chain in pixels: an item's centre, or where it ends on the wall. */
interface Joint extends Vec {
  /** How far the line keeps off it, for its label. */
  clearance: number;
  /** Whether the wall or a pin takes the load here. */
  held: boolean;
}

/** In pixels. An item this near a face may be what ends a chain on it. */
const TOUCHING = 0.5;

export function drawChains(context: Context, picture: Picture, diagnosis: Diagnosis): void {
  const { palette, weight, figures } = picture;
  const deepest = diagnosis.chains.reduce((most, { depth }) => Math.max(most, depth), 0);
  const widest = Math.min(7 * weight, picture.wall.r / Math.sqrt(figures.length) / 4);
  const indices = new Map(figures.map(({ disc }, index) => [disc.id, index]));
  for (const chain of diagnosis.chains.toReversed()) {
    const share = deepest > 0 ? chain.depth / deepest : 1;
    const width = mix(weight, Math.max(widest, 2 * weight), share);
    const joints = jointsOf(chain, indices, picture);
    traceLinks(context, joints, width);
    stroke(context, palette.overlap, width, mix(0.6, 0.95, share));
    for (const joint of joints.filter(({ held }) => held)) {
      traceCircle(context, { ...joint, r: width / 2 + 2 * weight });
      fill(context, palette.overlap);
    }
  }
}

export function jointsOf({ items, ends }: Chain, indices: Map<ItemId, number>, picture: Picture): Joint[] {
  const members = items.flatMap((id) => picture.figures[indices.get(id) ?? -1] ?? []);
  const inner = members.map((figure, place) => {
    const next = place === 0 ? members[1] : members[place - 1];
    // A pin takes the load at its rim, which leaves its label and its mark in sight.
    if (next && (place === 0 ? ends[0] : place === members.length - 1 && ends[1]) === "pin") {
      const share = figure.r / Math.max(figure.r, lengthOf(between(figure, next)));
      return { ...mixVec(figure, next, share), clearance: 0, held: true };
    }
    return { ...figure, clearance: labelClearance(figure), held: false };
  });
  const onWall = (kind: ChainEnd, [end, next]: Figure[]) =>
    end && kind === "wall" ? wallJoint(end, next, picture) : [];
  return [...onWall(ends[0], members), ...inner, ...onWall(ends[1], members.toReversed())];
}

/** Of the faces that a chain's end presses on, the one that lies most nearly straight on. */
function wallJoint(end: Figure, next: Figure | undefined, { limit }: Picture): Joint[] {
  const deepest = Math.max(...limit.faces.map((face) => depthIn(face, end)));
  const [foot] = limit.faces
    .filter(
      (face) => depthIn(face, end) >= Math.min(0, deepest) - TOUCHING && lengthOf(between(face, end)) > 0,
    )
    .map((face) => footOn(face, end))
    .sort((a, b) => lengthOf(between(next ?? end, b)) - lengthOf(between(next ?? end, a)));
  return foot ? [{ ...foot, clearance: 0, held: true }] : [];
}

function traceLinks(context: Context, joints: Joint[], width: number): void {
  const gap = ({ clearance }: Joint) => (clearance > 0 ? clearance + width / 2 : 0);
  context.beginPath();
  for (const [index, from] of joints.entries()) {
    const to = joints[index + 1];
    if (!to || distance(from, to) <= gap(from) + gap(to)) continue;
    const [start, end] = [polar(from, bearing(from, to), gap(from)), polar(to, bearing(to, from), gap(to))];
    context.moveTo(start.x, start.y);
    context.lineTo(end.x, end.y);
  }
}
