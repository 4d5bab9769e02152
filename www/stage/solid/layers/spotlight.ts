import type { Context } from "../../pen";
import { paintBody } from "../bodies";
import type { Ball, SolidPicture } from "../picture";

/** The sphere that jumps or is about to. */
export function jumpersOf({ pose, balls, layers }: SolidPicture): Ball[] {
  const indices = layers.jump ? [pose.chosen, ...pose.leaps.map((leap) => leap.disc)] : [];
  return indices.flatMap((index) => balls[index ?? -1] ?? []);
}

export const pickedOf = ({ balls, picked }: SolidPicture): Ball | undefined => balls[picked ?? -1];

/** Shows a sphere through whatever is in front of it. A cut face is in front already. */
export function drawThrough(context: Context, ball: Ball, picture: SolidPicture): void {
  if (ball.cap === 0) paintBody(context, ball, picture, 0.8);
}
