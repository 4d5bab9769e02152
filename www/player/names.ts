import type { Item, ItemId } from "#wasm/quasipack.js";

/** The stage asks for every name in every frame, and a run's items seldom change. */
const known = new WeakMap<Item[], Map<ItemId, string>>();

/** An item's label, or its number if it has none. Items that share a label have both, as in "Bolt #7". */
export function nameOf(items: Item[], id: ItemId): string {
  const names = known.get(items) ?? namesOf(items);
  known.set(items, names);
  return names.get(id) ?? String(id);
}

/** What is left of a name where it does not fit: its number, or its initials, or its beginning. */
export function shortName(name: string, id: ItemId): string {
  if (name.endsWith(` #${id}`)) return `#${id}`;
  const letters = [...name];
  if (letters.length <= SHORT || name === String(id)) return name;
  const words = name.split(/[\s_-]+/).filter(Boolean);
  if (words.length > 1) return words.map((word) => beginning(word, 1).toUpperCase()).join("");
  const start = beginning(name, SHORT - 1);
  return start === name ? name : `${start}…`;
}

/** It runs on to the end of a number, since a part of one reads as another. */
const beginning = (word: string, length: number) =>
  (word.match(/\d+(?:[.,]\d+)*|./gsu) ?? []).slice(0, length).join("");

const SHORT = 4;

function namesOf(items: Item[]): Map<ItemId, string> {
  const uses = new Map<string, number>();
  for (const { label } of items) uses.set(label, (uses.get(label) ?? 0) + 1);
  const named = items.filter(({ label }) => label);
  return new Map(named.map(({ id, label }) => [id, uses.get(label) === 1 ? label : `${label} #${id}`]));
}
