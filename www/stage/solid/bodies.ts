import { type Context, stroke, traceCircle } from "../pen";
import { cssOf, shadesOf } from "./colours";
import type { Ball, SolidPicture } from "./picture";

/** Paints the spheres' round sides. All else on the stage is the same with WebGL and without. */
export type BodyPainter = (context: Context, picture: SolidPicture) => void;

/** In pixels, so that a speck beside a giant is still seen. */
export const SMALLEST_BODY = 1;

/** Back to front. A ball whose centre is cut away shows nothing but its cap. */
export const bodiesOf = ({ remaining, plane }: SolidPicture) => remaining.filter(({ z }) => z < plane);

/** Without WebGL. Sorting by depth is exact, except where two spheres overlap. */
export const paintSortedBodies: BodyPainter = (context, picture) => {
  for (const ball of bodiesOf(picture)) paintBody(context, ball, picture);
};

export function paintBody(context: Context, ball: Ball, picture: SolidPicture, opacity = 1): void {
  const { x, y } = ball;
  const r = Math.max(ball.r, SMALLEST_BODY);
  const { lit, body, dark } = shadesOf(ball, picture);
  const shading = context.createRadialGradient(
    x - 0.35 * r,
    y - 0.45 * r,
    0,
    x - 0.1 * r,
    y - 0.13 * r,
    1.17 * r,
  );
  shading.addColorStop(0, cssOf(lit));
  shading.addColorStop(0.5, cssOf(body));
  shading.addColorStop(1, cssOf(dark));
  traceCircle(context, { x, y, r });
  context.globalAlpha = opacity;
  context.fillStyle = shading;
  context.fill();
  stroke(context, cssOf(dark), 1, 0.6 * opacity);
}
