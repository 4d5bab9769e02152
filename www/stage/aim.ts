import { project } from "./camera";
import { distance, type Vec } from "./geometry";
import type { Figure, Picture } from "./picture";
import type { Vec3 } from "./solid/space";

/** A picture with the ways between its pixels and the problem's space, which is all that differs in 3D. */
export interface Aim {
  picture: Picture;
  /** The item that shows at a pixel. */
  figureAt(pixel: Vec): Figure | undefined;
  pixelOf(point: Vec3): Vec;
  /** The move in the plane of the screen that looks like this shift in pixels. */
  moveOf(shift: Vec): Vec3;
}

/** Undefined until the first picture is painted. */
export type Shown = () => Aim | undefined;

export function flatAim(picture: Picture): Aim {
  const { projection } = picture;
  return {
    picture,
    figureAt: (pixel) => smallestAt(pixel, picture),
    pixelOf: (point) => project(projection, point),
    moveOf: ({ x, y }) => ({ x: x / projection.scale, y: -y / projection.scale, z: 0 }),
  };
}

/** In pixels, so that a speck can be hit. */
const SMALLEST_TARGET = 4;

/** Smaller discs are drawn over larger ones. */
function smallestAt(pixel: Vec, { figures, pose }: Picture): Figure | undefined {
  const side = pose.squared > 0.5 ? pose.spaces?.squareSide : undefined;
  const covers = ({ x, y, r }: Figure) =>
    side
      ? Math.max(Math.abs(pixel.x - x), Math.abs(pixel.y - y)) <= (side * r) / 2
      : distance({ x, y }, pixel) <= Math.max(r, SMALLEST_TARGET);
  return figures.filter(covers).sort((a, b) => a.r - b.r)[0];
}
