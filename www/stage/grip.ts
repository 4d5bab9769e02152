import type { Change } from "#wasm/quasipack.js";
import type { View } from "../player/types";
import type { Aim } from "./aim";
import type { Vec } from "./geometry";
import type { Figure } from "./picture";
import { shownBest } from "./shot";
import { along, pointAt } from "./solid/space";
import { outside } from "./wall";

/** A hold on an item or the wall. It reads the picture as it was when taken, so targets do not flee. */
export interface Grip {
  kind: "item" | "wall";
  changeAt(pixel: Vec, withShift: boolean): Change;
}

/** In pixels: how near the wall takes hold of it, and how far inside it still comes before an item. */
const WALL_REACH = 16;
const WALL_INSIDE = 3;
/** One drag shrinks the container no further than to this share. */
const LEAST_WALL = 0.05;

export function gripAt(pixel: Vec, aim: Aim, view: View): Grip | undefined {
  const figure = aim.figureAt(pixel);
  const beyond = outside(aim.picture.wall, pixel);
  if (beyond < WALL_REACH && beyond > -(figure ? WALL_INSIDE : WALL_REACH)) return wallGrip(pixel, aim);
  return figure && itemGrip(figure, pixel, aim, view);
}

function wallGrip(start: Vec, { picture: { wall, pose } }: Aim): Grip {
  function changeAt(pixel: Vec): Change {
    const factor = 1 + wall.gauge(pixel) - wall.gauge(start);
    return { kind: "wall", radius: Math.max(factor, LEAST_WALL) * pose.container };
  }
  return { kind: "wall", changeAt };
}

function itemGrip({ disc: { id, pin } }: Figure, start: Vec, aim: Aim, { frame }: View): Grip {
  const { centres } = shownBest(frame, false) ?? frame.scene;
  const centre = pointAt(centres, frame.scene.ids.indexOf(id));
  function changeAt(pixel: Vec, withShift: boolean): Change {
    const { x, y, z } = along(centre, aim.moveOf({ x: pixel.x - start.x, y: pixel.y - start.y }), 1);
    if (pin) return { kind: "pin", item: id, at: [x, y, z] };
    const other = withShift ? aim.figureAt(pixel)?.disc.id : undefined;
    if (other !== undefined && other !== id) return { kind: "swap", first: id, second: other };
    // With Shift the others hold still, or the one to swap with would be pushed away.
    return { kind: withShift ? "move" : "drag", item: id, to: [x, y, z] };
  }
  return { kind: "item", changeAt };
}
