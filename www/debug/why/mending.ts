/** A mended layout as an edit. It lists the moves, so its link opens the same layout in any later release. */

import type { Change, Scene } from "#wasm/quasipack.js";
import type { Mended } from "#wasm/quasipack_files.js";
import { pointAt } from "../inspect/rows";

export interface Mending {
  changes: Change[];
  /** The furthest first. */
  moves: { item: number; distance: number }[];
  /** Present if the wall has to grow. */
  wall: number | undefined;
}

export function mendingOf({ ids, centres, container }: Scene, mended: Mended): Mending {
  const moves = mended.centres
    .map((to, index) => {
      const [x, y, z] = pointAt(centres, index);
      return { item: ids[index] ?? 0, to, distance: Math.hypot(to[0] - x, to[1] - y, to[2] - z) };
    })
    .filter(({ distance }) => distance > 0)
    .sort((a, b) => b.distance - a.distance);
  const changes: Change[] = moves.map(({ item, to }) => ({ kind: "move", item, to }));
  const wall = mended.radius > container ? mended.radius : undefined;
  if (wall !== undefined) changes.push({ kind: "wall", radius: wall });
  return { changes, moves, wall };
}
