import type { Context } from "../../pen";
import type { Vec3 } from "../space";

/** Adds to the current path those stretches of a line whose points are `shown`. */
export function traceWhere(context: Context, points: Vec3[], shown: (point: Vec3) => boolean): void {
  let drawing = false;
  for (const point of points) {
    const isShown = shown(point);
    if (isShown && drawing) context.lineTo(point.x, point.y);
    else if (isShown) context.moveTo(point.x, point.y);
    drawing = isShown;
  }
}
