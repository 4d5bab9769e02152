/** What a comparison is: one problem, a few ways to run it, and the work that each may do. */

import type { Catalogue, Setting, Setup } from "#wasm/quasipack.js";
import { settingsOf } from "../controls/edits";

export const LETTERS = ["A", "B", "C", "D"] as const;
export type Letter = (typeof LETTERS)[number];
export const FEWEST_LANES = 2;

/** In energy evaluations. */
export const BUDGETS = { least: 1000, usual: 50_000, most: 1e9 };

/** A study's seeds are 1 to this, for every lane. */
export const SEEDS = 50;

/** All that lanes may differ in. */
export type Variant = Pick<Setup, "method" | "seed" | "settings">;
export type Shared = Omit<Setup, keyof Variant | "revision" | "edits" | "steps">;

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
export function sharedOf({ method, seed, settings, revision, edits, steps, ...shared }: Setup): Shared {
  return shared;
}

export const setupOf = (shared: Shared, variant: Variant): Setup => ({ ...shared, ...variant });

/** Equal for variants that differ by seed at most. */
export const recipeOf = ({ method, settings }: Variant) =>
  JSON.stringify([method, Object.entries(settings).sort()]);

const spell = (variants: Variant[]) => variants.map((variant) => recipeOf(variant) + variant.seed).join();

export const areSameLanes = (some: Variant[], others: Variant[]) => spell(some) === spell(others);

/**
 * The settings that a lane takes along to another method: those which the lanes agree on, and the method can use. A lane
 * whose method lacks a setting has no say in it, so a lane that passes through such a method gets the setting back.
 */
export function commonSettings(
  catalogue: Catalogue | undefined,
  variants: Variant[],
  method: string,
): Variant["settings"] {
  const agreed = settingsOf(catalogue, method).flatMap((setting) => {
    const { key } = setting;
    const users = variants.filter((variant) =>
      settingsOf(catalogue, variant.method).some((own) => own.key === key),
    );
    const [text, ...others] = users.map(({ settings }) => settings[key]);
    const isCommon = text !== undefined && others.every((other) => other === text);
    return isCommon && allows(setting, text) ? [[key, text]] : [];
  });
  return Object.fromEntries(agreed);
}

const allows = ({ range }: Setting, text: string) =>
  range.kind === "switch" || (Number(text) >= range.min && Number(text) <= range.max);

/** The same variant on the first seed that no lane has. */
export function onFreeSeed(variant: Variant, taken: Variant[]): Variant {
  let seed = 1;
  while (taken.some((other) => other.seed === String(seed))) seed++;
  return { ...variant, seed: String(seed) };
}
