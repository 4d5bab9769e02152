import type { Chain, Diagnosis, ItemId } from "#wasm/quasipack.js";
import type { Aim } from "../aim";
import { bearing, distance, mix, polar, type Vec } from "../geometry";
import { type Context, fill, stroke, traceCircle } from "../pen";
import { labelClearance } from "../picture";
import { lengthOf, pointAt, scaled } from "../solid/space";

/** A point of a chain in pixels: an item's centre, or where it ends on the wall. */
interface Joint extends Vec {
  /** How far the line keeps off it, for its label. */
  clearance: number;
  onWall: boolean;
}

export function drawChains(context: Context, aim: Aim, diagnosis: Diagnosis): void {
  const { palette, weight, figures } = aim.picture;
  const deepest = diagnosis.chains.reduce((most, { depth }) => Math.max(most, depth), 0);
  const widest = Math.min(7 * weight, aim.picture.wall.r / Math.sqrt(figures.length) / 4);
  const indices = new Map(figures.map(({ disc }, index) => [disc.id, index]));
  for (const chain of diagnosis.chains.toReversed()) {
    const share = deepest > 0 ? chain.depth / deepest : 1;
    const width = mix(weight, Math.max(widest, 2 * weight), share);
    const joints = jointsOf(chain, indices, aim, diagnosis);
    traceLinks(context, joints, width);
    stroke(context, palette.overlap, width, mix(0.6, 0.95, share));
    for (const joint of joints.filter(({ onWall }) => onWall)) {
      traceCircle(context, { ...joint, r: width / 2 + 2 * weight });
      fill(context, palette.overlap);
    }
  }
}

function jointsOf(
  { items, wallToWall }: Chain,
  indices: Map<ItemId, number>,
  aim: Aim,
  { relaxed, container }: Diagnosis,
): Joint[] {
  const { figures } = aim.picture;
  const members = items.flatMap((id) => {
    const index = indices.get(id) ?? -1;
    const [figure, centre] = [figures[index], relaxed[index]];
    return figure && centre ? [{ figure, centre: pointAt(centre) }] : [];
  });
  const [first, last] = [members[0], members.at(-1)].map((end) => {
    const reach = end ? lengthOf(end.centre) : 0;
    if (!end || reach === 0 || (!wallToWall && reach + end.figure.disc.r < container)) return [];
    return [{ ...aim.pixelOf(scaled(end.centre, container / reach)), clearance: 0, onWall: true }];
  });
  const inner = members.map(({ figure }) => ({
    ...figure,
    clearance: labelClearance(figure),
    onWall: false,
  }));
  return [...(first ?? []), ...inner, ...(last ?? [])];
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
