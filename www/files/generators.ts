import type { Table } from "#wasm/quasipack_files.js";
import { columnOf, tableOf } from "./table";

export interface Recipe {
  count: number;
  radius: number;
  least: number;
  most: number;
  seed: number;
}

/** Enough to tell thousands of radii apart, and few enough to read. */
const RANDOM_DIGITS = 5;

export const GENERATORS = {
  equal: {
    asks: ["count", "radius"],
    radii:
      ({ radius }) =>
      () =>
        radius,
  },
  rising: { asks: ["count"], radii: () => (index) => index + 1 },
  random: { asks: ["count", "least", "most", "seed"], radii: randomRadii },
} satisfies Record<string, { asks: (keyof Recipe)[]; radii: (recipe: Recipe) => (index: number) => number }>;

export type GeneratorName = keyof typeof GENERATORS;

export function generate(name: GeneratorName, recipe: Recipe): Table {
  const radiusOf = GENERATORS[name].radii(recipe);
  const rows = Array.from({ length: recipe.count }, (_, index) => [String(radiusOf(index))]);
  return { ...tableOf([columnOf("radius")], rows), decimal: "point" };
}

function randomRadii({ least, most, seed }: Recipe) {
  const draw = (index: number) => scrambled(scrambled(seed) + index) / 2 ** 32;
  return (index: number) => Number((least + (most - least) * draw(index)).toPrecision(RANDOM_DIGITS));
}

/** A 32-bit hash, since `Math.random` takes no seed. The constants are those of MurmurHash3's finaliser. */
function scrambled(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
