/** The edits that a form can make: what each asks for, and the change that it comes to. */

import type { Cause, Change, InputError, Point, Scene } from "#wasm/quasipack.js";
import { readNumber } from "../../i18n/typedNumbers";
import { pointAt, type Row } from "./rows";

export type Action = Change["kind"];
export type FieldName = "x" | "y" | "z" | "radius" | "mass" | "wall" | "other" | Side;
export type Values = Record<FieldName, number>;
export type Typed = Partial<Record<FieldName, string>>;

const AXES = ["x", "y", "z"] as const;
const SIDES = ["width", "height", "depth"] as const;
type Side = (typeof SIDES)[number];

const isSide = (field: FieldName) => SIDES.some((side) => side === field);

export function actionsFor({ ids, masses }: Scene, item: Row | undefined): Action[] {
  const general: Action[] = ["relax", "add", "wall"];
  if (!item) return general;
  const withMasses: Action[] = masses.length > 0 ? ["mass"] : [];
  const hasOthers = ids.length > 1;
  const placing: Action[] = item.pinned ? ["pin", "unpin"] : ["move", "drag", "pin"];
  const swapping: Action[] = hasOthers && !item.pinned ? ["swap"] : [];
  const removing: Action[] = hasOthers ? ["remove"] : [];
  return [...placing, "radius", ...withMasses, ...swapping, ...removing, ...general];
}

export function fieldsOf(action: Action, { dim, masses, sides }: Scene, item: Row | undefined): FieldName[] {
  const axes = AXES.slice(0, dim);
  const fields: Record<Action, FieldName[]> = {
    move: axes,
    drag: axes,
    pin: masses.length > 0 ? [...axes, "mass"] : axes,
    // Only a pinned item may be without mass.
    unpin: item?.mass === 0 ? ["mass"] : [],
    swap: ["other"],
    radius: ["radius"],
    mass: ["mass"],
    remove: [],
    add: masses.length > 0 ? ["radius", "mass", ...axes] : ["radius", ...axes],
    wall: sides.length > 0 ? SIDES.slice(0, dim) : ["wall"],
    relax: [],
  };
  return fields[action];
}

/** What the fields hold until they are typed in. A new item starts as the smallest, in the middle. */
export function presentValues(action: Action, scene: Scene, item: Row | undefined): Values {
  const subject = action === "add" ? undefined : item;
  const sizes = scene.radii.map((radius, at) => (scene.masses[at] === 0 ? Infinity : radius));
  const index = subject?.index ?? sizes.indexOf(Math.min(...sizes));
  const [x, y, z] = subject ? pointAt(scene.centres, index) : [0, 0, 0];
  const other = scene.ids.find((id) => id !== item?.id && !scene.pinned[scene.ids.indexOf(id)]) ?? 0;
  const [radius = 0, mass = 0] = [scene.radii[index], scene.masses[index]];
  const [width = 0, height = 0, depth = 0] = scene.sides;
  return { x, y, z, radius, mass, wall: scene.container, width, height, depth, other };
}

/** Between radii and diameters. A box has its sides for fields, and no radius. */
export function scaleRadii(values: Values, factor: number): Values {
  return {
    ...values,
    radius: factor * values.radius,
    wall: values.width ? values.wall : factor * values.wall,
  };
}

/** A box keeps its shape, so only the side that was typed last counts. */
export function withTyped(typed: Typed, field: FieldName, text: string): Typed {
  return { ...(isSide(field) ? {} : typed), [field]: text };
}

/** The present values with what is typed over them. A box's other sides follow the one that is typed. */
export function typedValues(present: Values, typed: Typed, fields: FieldName[]): Values {
  const values = { ...present };
  for (const field of fields) values[field] = readNumber(typed[field] ?? String(present[field]));
  const side = SIDES.find((side) => typed[side] !== undefined && Number.isFinite(values[side]));
  if (!side) return values;
  const length = values[side];
  for (const other of SIDES) values[other] = length * (present[other] / present[side]);
  return { ...values, wall: values.width / 2 };
}

/** Whether a number is in range is the engine's to judge. */
export function unreadable(text: string): Cause | undefined {
  if (text.trim() === "") return { kind: "missing" };
  return Number.isFinite(readNumber(text)) ? undefined : { kind: "notANumber", text };
}

/** The mass may be 0 only while the item is pinned, which decides the order. */
export function changesOf(action: Action, values: Values, item: Row | undefined): Change[] {
  const change = (kind: Action) => changeOf(kind, values, item?.id ?? 0);
  const weighing = item?.mass !== undefined && item.mass !== values.mass ? [change("mass")] : [];
  if (action === "pin") return [change(action), ...weighing];
  return action === "unpin" ? [...weighing, change(action)] : [change(action)];
}

function changeOf(action: Action, values: Values, item: number): Change {
  const { radius, mass } = values;
  const point: Point = [values.x, values.y, values.z];
  switch (action) {
    case "move":
    case "drag":
      return { kind: action, item, to: point };
    case "pin":
      return { kind: action, item, at: point };
    case "swap":
      return { kind: action, first: item, second: values.other };
    case "radius":
      return { kind: action, item, radius };
    case "mass":
      return { kind: action, item, mass };
    case "unpin":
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
export function fieldAtFault({ place }: InputError, values: Values, typed: Typed): FieldName | undefined {
  const wall = SIDES.find((side) => side in typed) ?? "wall";
  if (place.kind === "option") return place.name === "container" ? wall : undefined;
  if (place.kind !== "item") return undefined;
  if (place.field !== "centre") return place.field;
  return AXES.toSorted((a, b) => Math.abs(values[b]) - Math.abs(values[a]))[0];
}
