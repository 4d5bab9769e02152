import type { Change, ItemId, WayOut } from "#wasm/quasipack.js";
import type { Aim } from "../aim";
import { alongArc, type Circle, distance } from "../geometry";
import { type Context, fill, stroke, strokeDashed, traceCircle } from "../pen";
import type { Figure, Picture } from "../picture";
import { pointAt } from "../solid/space";
import { drawArrow } from "./flightMarks";

const SEGMENTS = 96;

/** Where a way out leaves every item, with an arc for each one that it moves on purpose. */
export function drawGhost(context: Context, { picture, pixelOf }: Aim, { centres, changes }: WayOut): void {
  const { figures, palette, weight } = picture;
  const movers = changes.flatMap(moversOf);
  const ghosts = figures.flatMap((figure, index) => {
    const centre = centres[index];
    return centre ? [{ figure, place: { ...pixelOf(pointAt(centre)), r: figure.r } }] : [];
  });
  for (const { place } of ghosts) {
    traceCircle(context, place);
    strokeDashed(context, palette.jump, weight, 0.7);
  }
  for (const { figure, place } of ghosts) {
    if (movers.includes(figure.disc.id)) drawMover(context, figure, place, movers.length > 1, picture);
  }
}

function moversOf(change: Change): ItemId[] {
  if (change.kind === "swap") return [change.first, change.second];
  return change.kind === "move" || change.kind === "drag" || change.kind === "pin" ? [change.item] : [];
}

function drawMover(context: Context, from: Figure, to: Circle, isSwap: boolean, picture: Picture): void {
  const { palette, wall, weight } = picture;
  traceCircle(context, to);
  fill(context, palette.jump, 0.2);
  strokeDashed(context, palette.jump, 2 * weight);
  traceCircle(context, from);
  stroke(context, palette.jump, 2.75 * weight);
  // The two arcs of a swap bow to opposite sides, or they would lie on each other.
  const towards = isSwap ? { x: from.x + from.y - to.y, y: from.y + to.x - from.x } : wall;
  const arc = Array.from({ length: SEGMENTS }, (_, index) => alongArc(from, to, towards, index / SEGMENTS));
  const gap = Math.min(from.r, 12 * weight);
  const clear = arc.filter((point) => distance(point, from) > gap && distance(point, to) > gap);
  drawArrow(context, clear, 1, picture);
}
