/** Between a goal's fields, which are in the user's terms, and the setup. */

import type { RunInfo, Setup } from "#wasm/quasipack.js";
import { hasPins } from "../i18n/en/subject";
import { givenSize, sizing } from "../i18n/sizes";
import { asChoice, itemsCsv, quoted } from "../link/asSetup";
import { withProblem } from "./edits";

/** The running container as its fields show it: a box's sides, or one radius or diameter. */
export function sizeFields({ radius, box }: Setup, info: RunInfo): string[] {
  if (info.radius === undefined) return [];
  if (sizing(info) === "radius") return [radius ?? ""];
  return box ?? givenSize(info, info.radius).split(" × ");
}

/** What is no size goes on as typed, for the engine to refuse in the user's words. */
export const radiusOf = (typed: string, { units }: RunInfo) =>
  sizing({ units }) === "diameter" && Number(typed) > 0 ? String(Number(typed) / 2) : typed;

/** Whether the free items are copies of one. */
export const hasOneSize = ({ items }: RunInfo) =>
  new Set(items.filter(({ pin }) => !pin).map(({ radius, mass }) => [radius, mass].join())).size === 1;

/** The balance rule stays with the pins, and then the item to count needs a mass. */
export const keepsBalance = (info: RunInfo) => info.balance !== undefined && hasPins(info);

/** The pins and gaps of the problem before, with one item to count copies of in place of its free ones. */
export function withOneItem(setup: Setup, info: RunInfo, size: string, mass = ""): Setup {
  const weighs = keepsBalance(info);
  const pins = info.items.filter(({ pin }) => pin).map((pin) => (weighs ? pin : { ...pin, mass: undefined }));
  const text = `${itemsCsv({ ...info, items: pins })},${quoted(size)},${quoted(weighs ? mass : "")}\n`;
  return {
    ...withProblem(setup, { kind: "file", name: "one-size.csv", text }),
    gap: setup.gap,
    wallGap: setup.wallGap,
    dim: info.dim === 3 ? "3" : undefined,
    balance: weighs ? asChoice(info.balance) : undefined,
  };
}
