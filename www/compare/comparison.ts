/** What a comparison is: one problem, a few ways to run it, and the work that each may do. */

import type { Setup } from "#wasm/quasipack.js";

export const LETTERS = ["A", "B", "C", "D"] as const;
export type Letter = (typeof LETTERS)[number];
export const FEWEST_LANES = 2;

/** In energy evaluations. */
export const BUDGETS = { least: 1000, usual: 50_000, most: 1e9 };

/** All that lanes may differ in. */
export type Variant = Pick<Setup, "method" | "seed" | "settings">;
export type Shared = Omit<Setup, keyof Variant | "edits" | "steps">;

export interface Comparison {
  shared: Shared;
  variants: Variant[];
  /** In energy evaluations, for each run. */
  budget: number;
  /** A run succeeds if it comes within this many percent of the radius to beat. */
  within: number;
}

export const variantOf = ({ method, seed, settings }: Variant): Variant => ({ method, seed, settings });

/** Edits belong to one run, and a limit on steps would end one method's run before another's. */
export function sharedOf({ method, seed, settings, edits, steps, ...shared }: Setup): Shared {
  return shared;
}

export const setupOf = (shared: Shared, variant: Variant): Setup => ({ ...shared, ...variant });

/** Equal for variants that differ by seed at most. */
export const recipeOf = ({ method, settings }: Variant) =>
  JSON.stringify([method, Object.entries(settings).sort()]);

const spell = (variants: Variant[]) => variants.map((variant) => recipeOf(variant) + variant.seed).join();

export const areSameLanes = (some: Variant[], others: Variant[]) => spell(some) === spell(others);

/** The same variant on the first seed that no lane has. */
export function onFreeSeed(variant: Variant, taken: Variant[]): Variant {
  let seed = 1;
  while (taken.some((other) => other.seed === String(seed))) seed++;
  return { ...variant, seed: String(seed) };
}
