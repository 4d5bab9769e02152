import { isAirborne, withHalo } from "../picture";
import { WALL } from "../shot";
import type { Ball, SolidPicture } from "./picture";
import { along, between, lengthOf, scaled, type Vec3 } from "./space";

/** The circle in which a ball's surface meets another's, or else the wall. In pixels. */
export interface Seam {
  ball: Ball;
  other: Ball | undefined;
  depth: number;
  centre: Vec3;
  axis: Vec3;
  /** 0 when one lies wholly within the other. */
  radius: number;
}

/** Deepest first. */
export function seamsOf(picture: SolidPicture): Seam[] {
  const { pose, balls, limit } = picture;
  const seams = pose.contacts.flatMap(([first, second]) => {
    const ball = balls[first];
    const other = second === WALL ? undefined : balls[second];
    if (!ball || isAirborne(first, pose) || isAirborne(second, pose)) return [];
    const near = other ? withHalo(ball, picture) : ball;
    return (other ? [withHalo(other, picture)] : limit.faces).flatMap((against) => {
      const apart = lengthOf(between(ball, against));
      const depth = near.r + (other ? against.r - apart : apart - against.r);
      return depth > 0 && apart > 0 ? [{ ball, other, depth, ...meeting(near, against, apart) }] : [];
    });
  });
  return seams.sort((a, b) => b.depth - a.depth);
}

function meeting(ball: Ball, against: Vec3 & { r: number }, apart: number) {
  const axis = scaled(between(ball, against), 1 / apart);
  const offset = (apart ** 2 + ball.r ** 2 - against.r ** 2) / (2 * apart);
  return {
    centre: along(ball, axis, offset),
    axis,
    radius: Math.sqrt(Math.max(0, ball.r ** 2 - offset ** 2)),
  };
}
