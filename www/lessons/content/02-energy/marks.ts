import { project } from "../../../stage/camera";
import { draw } from "../../../stage/draw";
import { bearing, type Circle, distance, mixVec, polar, TAU } from "../../../stage/geometry";
import { strokeDashed, traceCircle, traceLine, write } from "../../../stage/pen";
import { labelClearance } from "../../../stage/picture";
import type { Paint } from "../../parts/boardPainter";

/** Marks the formula's d between the two centres. */
export const paintWithDistance: Paint = (context, picture) => {
  draw(context, picture);
  const { figures, palette, weight } = picture;
  const [large, small] = figures;
  if (!large || !small || distance(large, small) < 40) return;
  const angle = bearing(large, small);
  traceLine(context, polar(large, angle, labelClearance(large)), polar(small, angle, -labelClearance(small)));
  strokeDashed(context, palette.ink, weight);
  const { x, y } = polar(mixVec(large, small, 0.35), angle - TAU / 4, 12 * weight);
  context.font = `italic ${Math.round(18 * weight)}px serif`;
  write(context, "d", { x, y: y + 6 * weight }, palette.ink);
};

/** Marks where the discs were let go, so that their moves can be compared. */
export const paintWithOutlines =
  (discs: Circle[]): Paint =>
  (context, picture) => {
    draw(context, picture);
    const { projection, palette, weight } = picture;
    for (const disc of discs) {
      traceCircle(context, { ...project(projection, disc), r: disc.r * projection.scale });
      strokeDashed(context, palette.ink, weight, 0.7);
    }
  };
