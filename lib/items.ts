// The caller's items, as the engine reads them and names them back.

import type { InputError, ProblemSource } from "#wasm/quasipack.js";
import { check, isTypedArray, refuse, text } from "./checks.ts";
import type { Item, Options, Problem } from "./types.ts";

/** What the engine throws. */
export type Refusal = InputError & { message: string };

export interface Items {
  source: ProblemSource;
  /** The engine's name for the items that have this label, if any has. */
  aliasOf(label: string): string | undefined;
  /** The caller's label for one of the engine's names. */
  labelOf(name: string): string;
}

export function readItems(problem: Problem, { apart, howMany }: Options): Items {
  if (typeof problem === "string") {
    return { source: { kind: "instance", name: problem }, aliasOf: String, labelOf: String };
  }
  if (!Array.isArray(problem) && !isTypedArray(problem))
    refuse("problem", "it must be an array of items, or an instance's name");
  const items = Array.from(problem, itemOf);
  return apart || howMany || items.some(({ pinned }) => pinned) ? asTable(items) : asLists(items);
}

/** A table's refusal names a cell, where the caller has an item's field. */
export function wordRefusal({ place, message }: Refusal): string {
  return place.kind === "cell"
    ? message.replace(/^[^:]*/, `item ${place.line - 1}, ${place.title}`)
    : message;
}

function itemOf(item: number | Item, index: number): Item {
  if (typeof item !== "object") return { radius: item };
  const place = `item ${index + 1}`;
  const { label, pinned } = check(item, "object", place);
  if (label !== undefined) check(label, "string", `${place}, label`);
  if (pinned !== undefined) check(pinned, "boolean", `${place}, pinned`);
  return item;
}

const hasMass = ({ mass }: Item) => mass !== undefined && mass !== null;

function asLists(items: Item[]): Items {
  const list = (field: "radius" | "mass") =>
    items.map((item, index) => text(item[field], `item ${index + 1}, ${field}`)).join(" ");
  const labels = items.map(({ label }) => label);
  return {
    source: { kind: "lists", radii: list("radius"), masses: items.some(hasMass) ? list("mass") : "" },
    aliasOf: String,
    labelOf: (name) => labels[Number(name) - 1] || name,
  };
}

/** Labels go by aliases, since a table would trim them. A number also names an unlabelled item, so it stays. */
function asTable(items: Item[]): Items {
  const names = items.map(({ label }, index) => label || String(index + 1));
  const aliases = new Map(names.map((name, index) => [name, /^\d{1,9}$/.test(name) ? name : `_${index}`]));
  const hasDepth = items.some(({ pinned, z }) => pinned && z !== undefined);
  const rows = items.map((item, index) => [
    aliases.get(names[index] ?? ""),
    ...cellsOf(item, index, hasDepth),
  ]);
  return {
    source: { kind: "file", name: "items", text: ["label,radius,mass,x,y,z,pinned", ...rows].join("\n") },
    aliasOf: (label) => aliases.get(label),
    labelOf: (name) => (name.startsWith("_") ? (names[Number(name.slice(1))] ?? name) : name),
  };
}

function cellsOf(item: Item, index: number, hasDepth: boolean): string[] {
  const cell = (field: keyof Item) => text(item[field], `item ${index + 1}, ${field}`);
  const depth = () => (item.z === undefined ? "0" : cell("z"));
  const pin = item.pinned ? [cell("x"), cell("y"), hasDepth ? depth() : "", "yes"] : ["", "", "", "no"];
  return [cell("radius"), hasMass(item) ? cell("mass") : "", ...pin];
}
