/** The items of a frame, as the inspector lists them. */

import type { Floats, ItemId, Point, Scene } from "#wasm/quasipack.js";
import { nameOf } from "../../player/names";
import type { View } from "../../player/types";
import { WALL } from "../../stage/shot";

export interface Row {
  id: ItemId;
  /** Its place in the scene's arrays. */
  index: number;
  name: string;
  radius: number;
  mass: number | undefined;
  pinned: boolean;
  contacts: number;
  force: number;
  pain: number;
}

export type Column = Exclude<keyof Row, "id" | "name" | "pinned">;

export interface Order {
  column: Column;
  descending: boolean;
}

export interface Touch {
  /** The other item's index, or `WALL`. */
  other: number;
  depth: number;
}

export const pointAt = (points: Floats, index: number): Point => [
  points[3 * index] ?? 0,
  points[3 * index + 1] ?? 0,
  points[3 * index + 2] ?? 0,
];

export function rowsOf({ info, frame: { scene } }: Pick<View, "info" | "frame">): Row[] {
  const contacts = new Uint32Array(scene.ids.length);
  eachTouch(scene, (index) => {
    contacts[index] = (contacts[index] ?? 0) + 1;
  });
  return Array.from(scene.ids, (id, index) => ({
    id,
    index,
    name: nameOf(info.items, id),
    radius: scene.radii[index] ?? 0,
    mass: scene.masses[index],
    pinned: scene.pinned[index] === 1,
    contacts: contacts[index] ?? 0,
    force: Math.hypot(...pointAt(scene.forces, index)),
    pain: scene.pain[index] ?? 0,
  }));
}

/** Ties keep the items' own order. */
export function sorted(rows: Row[], { column, descending }: Order): Row[] {
  const sign = descending ? -1 : 1;
  return rows.toSorted((a, b) => sign * ((a[column] ?? 0) - (b[column] ?? 0)));
}

/** From 1, for the item in most pain. Equals share a rank. */
export const painRank = (rows: Row[], { pain }: Row) => 1 + rows.filter((row) => row.pain > pain).length;

/** The deepest first. */
export function touchesOf(scene: Scene, item: number): Touch[] {
  const touches: Touch[] = [];
  eachTouch(scene, (index, other, depth) => index === item && touches.push({ other, depth }));
  return touches.sort((a, b) => b.depth - a.depth);
}

/** Visits an overlap of two items once from each side. */
function eachTouch({ contacts }: Scene, visit: (index: number, other: number, depth: number) => void) {
  for (let at = 0; at < contacts.length; at += 4) {
    const [first, second, depth] = [contacts[at] ?? 0, contacts[at + 1] ?? WALL, contacts[at + 2] ?? 0];
    visit(first, second, depth);
    if (second !== WALL) visit(second, first, depth);
  }
}
