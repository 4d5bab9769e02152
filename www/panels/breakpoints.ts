/** A player's breakpoints, as a set to switch members of. */

import type { Moment, RunInfo } from "#wasm/quasipack.js";
import { readNumber } from "../i18n/typedNumbers";
import { nameOf } from "../player/names";
import { shrinksFreely } from "./facts";

export const EVENT_KINDS = ["stuck", "jump", "tabu", "phaseChange", "probeEnd", "newBest"] as const;
export type EventKind = (typeof EVENT_KINDS)[number];

/** The kinds that take a typed value. */
export const VALUE_KINDS = ["itemJumps", "energyBelow", "step"] as const;
export type ValueKind = (typeof VALUE_KINDS)[number];

const same = (a: Moment, b: Moment) => JSON.stringify(a) === JSON.stringify(b);

export const has = (set: readonly Moment[], moment: Moment) => set.some((member) => same(member, moment));

export const toggled = (set: readonly Moment[], moment: Moment) =>
  has(set, moment) ? set.filter((member) => !same(member, moment)) : [...set, moment];

const isOf = (kind: ValueKind, moment: Moment) => typeof moment === "object" && kind in moment;

export function valueIn(set: readonly Moment[], kind: ValueKind): number | undefined {
  const member = set.find((moment) => isOf(kind, moment));
  return member && Object.values<number>(Object(member))[0];
}

/** Sets the one breakpoint of a kind, or clears it. */
export function withValue(set: readonly Moment[], kind: ValueKind, value: number | undefined): Moment[] {
  const others = set.filter((moment) => !isOf(kind, moment));
  if (value === undefined) return others;
  const moments = {
    itemJumps: { itemJumps: value },
    energyBelow: { energyBelow: value },
    step: { step: value },
  };
  return [...others, moments[kind]];
}

/** Undefined for a text that the kind cannot have. */
export function readValue(kind: ValueKind, text: string, { items }: RunInfo): number | undefined {
  switch (kind) {
    case "itemJumps": {
      // The stage writes a copy as #3, and a Chinese keyboard types that as ＃３.
      const number = text.normalize("NFKC").replace(/^#\s*/, "");
      const named = items.find(({ id }) => nameOf(items, id) === text);
      return (named ?? items.find(({ id }) => String(id) === number))?.id;
    }
    case "energyBelow":
      return readNumber(text) > 0 && Number.isFinite(readNumber(text)) ? readNumber(text) : undefined;
    case "step": {
      const step = readNumber(text);
      return Number.isSafeInteger(step) && step > 0 ? step : undefined;
    }
  }
}

/** Whether this run can ever come to such a moment. */
export function canHappen(kind: EventKind | ValueKind, info: RunInfo): boolean {
  if (kind === "energyBelow" || kind === "step") return true;
  if (info.trace) return false;
  if (kind === "jump" || kind === "itemJumps") return info.marks.includes("jumps");
  if (kind === "tabu") return info.marks.includes("tabu");
  return kind !== "probeEnd" || !shrinksFreely(info);
}
