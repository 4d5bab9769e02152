import type { Item } from "#wasm/quasipack.js";

const SHORTEST_RUN = 3;

/** Items as a person would type them. */
export function itemsAsLists(items: Item[]): { radii: string; masses: string } {
  return {
    radii: writeList(items.map(({ radius }) => radius)),
    masses: writeList(items.flatMap(({ mass }) => mass ?? [])),
  };
}

/** Seven 20s in a row become `20x7`. */
function writeList(values: number[]): string {
  const runs: { value: number; count: number }[] = [];
  for (const value of values) {
    const last = runs.at(-1);
    if (last?.value === value) last.count += 1;
    else runs.push({ value, count: 1 });
  }
  return runs
    .flatMap(({ value, count }) => (count < SHORTEST_RUN ? Array(count).fill(value) : `${value}x${count}`))
    .join(" ");
}
