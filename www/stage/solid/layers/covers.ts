import { type Circle, distance } from "../../geometry";
import type { Ball, SolidPicture } from "../picture";

/** Whatever lies in front of a ball. */
export function coversOf(ball: Ball, { remaining }: SolidPicture): Circle[] {
  return remaining
    .filter((other) => other !== ball)
    .map((other) => ({ x: other.x, y: other.y, r: other.z > ball.z ? other.outline : other.cap }))
    .filter((cover) => cover.r > 0 && distance(cover, ball) < cover.r + ball.outline);
}
