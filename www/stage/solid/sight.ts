import type { Size } from "../camera";
import { clamp, type Vec } from "../geometry";
import type { Ball } from "./picture";
import type { Vec3 } from "./space";

/** What hides what, for picking and for marks that must not show through a sphere. */
export interface Sight {
  /** The nearest ball under a pixel. */
  ballAt(pixel: Vec): Ball | undefined;
  /** Whether a point is neither cut away nor behind a ball. */
  sees(point: Vec3): boolean;
}

const CELLS = 24;
/** In pixels; it lets a point on a surface count as seen. */
const SKIN = 1;

export function sightOf(balls: Ball[], plane: number, size: Size): Sight {
  const grid = gridOf(balls, size);

  function nearest(pixel: Vec) {
    let front: { ball?: Ball; z: number } = { z: -Infinity };
    for (const ball of grid[cellOf(pixel.y, size.height) * CELLS + cellOf(pixel.x, size.width)] ?? []) {
      const z = surfaceAt(ball, pixel, plane);
      if (z > front.z) front = { ball, z };
    }
    return front;
  }

  return {
    ballAt: (pixel) => nearest(pixel).ball,
    sees: (point) => point.z <= plane && point.z + SKIN >= nearest(point).z,
  };
}

function surfaceAt({ x, y, z, r, outline }: Ball, pixel: Vec, plane: number): number {
  const offCentre = (pixel.x - x) ** 2 + (pixel.y - y) ** 2;
  return offCentre > outline ** 2 ? -Infinity : Math.min(plane, z + Math.sqrt(r ** 2 - offCentre));
}

const cellOf = (position: number, span: number) => clamp(Math.floor((CELLS * position) / span), 0, CELLS - 1);

/** For each cell of the stage, the balls that may cover some of it. */
function gridOf(balls: Ball[], { width, height }: Size): Ball[][] {
  const grid = Array.from({ length: CELLS * CELLS }, (): Ball[] => []);
  for (const ball of balls) {
    const { x, y, outline } = ball;
    for (let row = cellOf(y - outline, height); row <= cellOf(y + outline, height); row++) {
      for (let column = cellOf(x - outline, width); column <= cellOf(x + outline, width); column++) {
        grid[row * CELLS + column]?.push(ball);
      }
    }
  }
  return grid;
}
