/** Between a goal's fields, which are in the user's terms, and the setup. */

import type { ProblemSource, RunInfo, Setup } from "#wasm/quasipack.js";
import { givenSize, sizing } from "../i18n/sizes";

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

/** One item to count copies of, in the units of the problem before it. */
export function oneItem(size: string, { units }: RunInfo): ProblemSource {
  const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
  const title = sizing({ units }) + (units.length && ` (${units.length})`);
  return { kind: "file", name: "one-size.csv", text: `${quoted(title)}\n${quoted(size)}\n` };
}
