/** The container in the problem's units. Its size is one number: the radius, or half a box's width. */

import type { Size } from "./camera";
import { lengthOf, type Vec3 } from "./solid/space";

/** Each of a box's sides over its width; undefined for a round container. */
export type Aspect = readonly number[] | undefined;

/** A box's corners need more room than a circle does, beside the stage's buttons. */
const BOX_MARGIN = 1.08;

/** How far a ball crosses the wall, or each pair of a box's faces; negative where it keeps clear. */
export function depthsInWall(centre: Vec3, radius: number, container: number, aspect: Aspect): number[] {
  return reachesOf(centre, radius, aspect).map((reach, axis) => reach - container * (aspect?.[axis] ?? 1));
}

/** The least container that holds a ball. */
export function containerFor(centre: Vec3, radius: number, aspect: Aspect): number {
  return Math.max(...reachesOf(centre, radius, aspect).map((reach, axis) => reach / (aspect?.[axis] ?? 1)));
}

function reachesOf(centre: Vec3, radius: number, aspect: Aspect): number[] {
  if (!aspect) return [lengthOf(centre) + radius];
  return [centre.x, centre.y, centre.z].slice(0, aspect.length).map((along) => Math.abs(along) + radius);
}

/** The radius that the camera must fit to show a container of size 1. A solid box must fit however it is turned. */
export function fittedRadius(aspect: Aspect, { width, height }: Size): number {
  if (!aspect) return 1;
  if (aspect.length === 3) return Math.hypot(...aspect);
  const [across = 1, up = 1] = aspect;
  return BOX_MARGIN * Math.min(width, height) * Math.max(across / width, up / height) || 1;
}
