import type { Circle } from "../geometry";
import { type Context, traceCircle } from "../pen";

/** Adds parallel lines over the square around a circle. They rise to the right at a `slope` of 1, and fall at -1. */
export function traceHatching(context: Context, { x, y, r }: Circle, slope: 1 | -1, spacing: number): void {
  for (let shift = -2 * r; shift < 2 * r; shift += Math.max(spacing, r / 10)) {
    context.moveTo(x + shift - r, y + slope * r);
    context.lineTo(x + shift + r, y - slope * r);
  }
}

/** Until the context is restored, whatever is drawn on `item` leaves these circles bare. */
export function keepOff(context: Context, covers: Circle[], { x, y, r }: Circle): void {
  for (const cover of covers) {
    traceCircle(context, cover);
    context.rect(x - 2 * r, y - 2 * r, 4 * r, 4 * r);
    context.clip("evenodd");
  }
}
