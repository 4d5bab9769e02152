/** The edits that a form can make: what each asks for, and the change that it comes to. */

import type { Cause, Change, InputError, Point, Scene } from "#wasm/quasipack.js";
import { readNumber } from "../../i18n/typedNumbers";
import { pointAt, type Row } from "./rows";

export type Action = Change["kind"];
export type FieldName = "x" | "y" | "z" | "radius" | "mass" | "wall" | "other";
export type Values = Record<FieldName, number>;
export type Typed = Partial<Record<FieldName, string>>;

const AXES = ["x", "y", "z"] as const;

export function actionsFor({ ids, masses }: Scene, item: Row | undefined): Action[] {
  const general: Action[] = ["relax", "add", "wall"];
  if (!item) return general;
  const withMasses: Action[] = masses.length > 0 ? ["mass"] : [];
  const withOthers: Action[] = ids.length > 1 ? ["swap", "remove"] : [];
  return ["move", "drag", "radius", ...withMasses, ...withOthers, ...general];
}

export function fieldsOf(action: Action, { dim, masses }: Scene): FieldName[] {
  const axes = AXES.slice(0, dim);
  const fields: Record<Action, FieldName[]> = {
    move: axes,
    drag: axes,
    swap: ["other"],
    radius: ["radius"],
    mass: ["mass"],
    remove: [],
    add: masses.length > 0 ? ["radius", "mass", ...axes] : ["radius", ...axes],
    wall: ["wall"],
    relax: [],
  };
  return fields[action];
}

/** What the fields hold until they are typed in. A new item starts as the smallest, in the middle. */
export function presentValues(action: Action, scene: Scene, item: Row | undefined): Values {
  const subject = action === "add" ? undefined : item;
  const index = subject?.index ?? scene.radii.indexOf(Math.min(...scene.radii));
  const [x, y, z] = subject ? pointAt(scene.centres, index) : [0, 0, 0];
  const other = scene.ids.find((id) => id !== item?.id) ?? 0;
  const [radius = 0, mass = 0] = [scene.radii[index], scene.masses[index]];
  return { x, y, z, radius, mass, wall: scene.container, other };
}

/** Whether a number is in range is the engine's to judge. */
export function unreadable(text: string): Cause | undefined {
  if (text.trim() === "") return { kind: "missing" };
  return Number.isFinite(readNumber(text)) ? undefined : { kind: "notANumber", text };
}

export function changeOf(action: Action, values: Values, item: number): Change {
  const { radius, mass } = values;
  const point: Point = [values.x, values.y, values.z];
  switch (action) {
    case "move":
    case "drag":
      return { kind: action, item, to: point };
    case "swap":
      return { kind: action, first: item, second: values.other };
    case "radius":
      return { kind: action, item, radius };
    case "mass":
      return { kind: action, item, mass };
    case "remove":
      return { kind: action, item };
    case "add":
      return { kind: action, radius, mass, at: point };
    case "wall":
      return { kind: action, radius: values.wall };
    case "relax":
      return { kind: action };
  }
}

/** The field that a refusal is about, if it is about one. Of a point, that is the farthest coordinate. */
export function fieldAtFault({ place }: InputError, values: Values): FieldName | undefined {
  if (place.kind === "option") return place.name === "container" ? "wall" : undefined;
  if (place.kind !== "item") return undefined;
  if (place.field !== "centre") return place.field;
  return AXES.toSorted((a, b) => Math.abs(values[b]) - Math.abs(values[a]))[0];
}
