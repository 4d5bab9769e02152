/** Chooses the sentences for a diagnosis. */

import type { Bound, Diagnosis, Point, RunInfo, WayOut } from "#wasm/quasipack.js";
import type { Findings } from "../../i18n/en/why";
import { exact, precise, roundedUp } from "../../i18n/numbers";
import type { Rich } from "../../i18n/rich";
import { FINAL_DIGITS, itemName } from "../../panels/facts";

/** A diagnosis, with what it takes to tell it. */
export interface Case {
  say: Findings;
  diagnosis: Diagnosis;
  info: RunInfo;
}

/** A move by less than this part of an item's radius is a nudge. */
const NUDGE = 0.5;

export const neededRadius = (radius: number) => exact(Number(roundedUp(radius, FINAL_DIGITS)));
const nearestRadius = (radius: number) => exact(Number(precise(radius, FINAL_DIGITS)));

export function wordVerdict(told: Case, method: string): Rich {
  const { say } = told;
  const { verdict, container, energy, relaxedEnergy } = told.diagnosis;
  const radius = nearestRadius(container);
  switch (verdict.kind) {
    case "valid":
      return wordValid(told);
    case "stuckUnderMethod":
      return verdict.solves
        ? say.stuckOnlyUnderMethod(method, energy)
        : say.stuckUnderMethod(method, energy, relaxedEnergy);
    case "sliding":
      return verdict.solves ? say.slidingToFit(radius) : say.sliding(energy, relaxedEnergy);
    case "poised":
      return say.poised(relaxedEnergy);
    case "jammed":
      return say.jammed(radius, relaxedEnergy);
    case "jammedByBalance":
      return say.jammedByBalance(radius);
    case "impossible":
      return wordBound(told, verdict.bound, radius);
  }
}

/** A solved layout may keep a trace of overlap, which only the certifier removes. */
function wordValid({ say, info, diagnosis: { inspection, container } }: Case): Rich {
  const radius = neededRadius(Math.max(container, inspection.radius));
  if (!inspection.valid) return say.allButValid(radius);
  return (info.balance ? say.validInBalance : say.valid)(radius);
}

function wordBound({ say, info }: Case, bound: Bound, radius: string): Rich {
  const needs = nearestRadius(bound.needs);
  switch (bound.kind) {
    case "largest":
      return say.tooLarge(radius, itemName(info, bound.item), needs);
    case "twoLargest":
      return say.pairTooLarge(radius, itemName(info, bound.first), itemName(info, bound.second), needs);
    case "area":
      return say.tooMuch(radius, needs);
  }
}

export function wordWay(told: Case, { changes }: WayOut): string {
  const { say, info } = told;
  const telling = changes.findLast((change) => change.kind === "move" || change.kind === "swap");
  if (!telling) return say.ways.relax;
  if (telling.kind === "swap")
    return say.ways.swap(itemName(info, telling.first), itemName(info, telling.second));
  const name = itemName(info, telling.item);
  return isNudge(told, telling.item, telling.to)
    ? say.ways.nudge(name)
    : say.ways.move(name, roughPoint(told, telling.to));
}

function isNudge({ info, diagnosis }: Case, id: number, to: Point): boolean {
  const index = info.items.findIndex((item) => item.id === id);
  const [item, from] = [info.items[index], diagnosis.relaxed[index]];
  if (!item || !from) return false;
  return Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) < NUDGE * item.radius;
}

/** Measured from the layout at rest, since every way out would get the rest of the fall for nothing. */
export function wordOutcome({ say, diagnosis: { relaxedEnergy } }: Case, { solves, energy }: WayOut): string {
  if (solves) return say.ways.solves;
  return energy < relaxedEnergy ? say.ways.lowers(relaxedEnergy, energy) : say.ways.leaves(energy);
}

/** Coordinates to about a hundredth of the container, which is enough to find them on the stage. */
export function roughPoint({ info, diagnosis }: Case, point: Point): number[] {
  const unit = 10 ** (Math.floor(Math.log10(diagnosis.container)) - 2);
  return point.slice(0, info.dim).map((value) => Number((Math.round(value / unit) * unit).toPrecision(4)));
}
