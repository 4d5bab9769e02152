/** Chooses the sentences for a diagnosis. */

import type { Constraint, Diagnosis, Point, RunInfo, WayOut } from "#wasm/quasipack.js";
import type { Strings } from "../../i18n";
import { exact, precise, roundedUp } from "../../i18n/numbers";
import type { Rich } from "../../i18n/rich";
import { sizeOf, tidy } from "../../i18n/sizes";
import { wordBound } from "../../panels/bounds";
import { FINAL_DIGITS, itemName } from "../../panels/facts";
import type { Findings } from "./findings/en";
import type { en } from "./words/en";

/** A diagnosis, with what it takes to tell it. */
export interface Case {
  say: Findings;
  diagnosis: Diagnosis;
  info: RunInfo;
}

/** A move by less than this part of an item's radius is a nudge. */
const NUDGE = 0.5;

/** A box has several sides to fit on a line. */
const digitsFor = ({ aspect }: RunInfo) => (aspect ? 7 : FINAL_DIGITS);

/** Never rounded down, and without trailing zeros. */
export const neededSize = (radius: number, info: RunInfo) =>
  sizeOf(info, radius, (length) =>
    exact(Number(roundedUp(info.aspect ? Number(tidy(length)) : length, digitsFor(info)))),
  );

const nearestSize = (radius: number, info: RunInfo) =>
  sizeOf(info, radius, (length) => exact(Number(precise(length, digitsFor(info)))));

export function wordVerdict(t: Strings, told: Case): Rich {
  const { say, info } = told;
  const { verdict, container, energy, relaxedEnergy } = told.diagnosis;
  const [method, size] = [t.methods[info.method].name, nearestSize(container, info)];
  switch (verdict.kind) {
    case "valid":
      return wordValid(told);
    case "stuckUnderMethod":
      return verdict.solves
        ? say.stuckOnlyUnderMethod(method, energy)
        : say.stuckUnderMethod(method, energy, relaxedEnergy);
    case "sliding":
      return verdict.solves ? say.slidingToFit(size) : say.sliding(energy, relaxedEnergy);
    case "poised":
      return say.poised(relaxedEnergy);
    case "jammed":
      return say.jammed(size, relaxedEnergy);
    case "jammedByBalance":
      return say.jammedByBalance(size);
    case "offPin":
      return say.offPin(itemName(info, verdict.item));
    case "impossible":
      return say.impossible("needs" in verdict.bound ? size : undefined, wordBound(t, verdict.bound, info));
  }
}

/** A solved layout may keep a trace of overlap, which only the certifier removes. */
function wordValid({ say, info, diagnosis: { inspection, container } }: Case): Rich {
  const size = neededSize(Math.max(container, inspection.radius), info);
  if (!inspection.valid) return say.allButValid(size);
  return (info.balance ? say.validInBalance : say.valid)(size);
}

export function wordWithout(say: typeof en.costs, rule: Constraint, info: RunInfo): string {
  if ("item" in rule) return say[rule.kind](itemName(info, rule.item));
  return rule.kind === "apart" ? say.apart(rule.first, rule.second) : say[rule.kind];
}

/** Under every rule. */
export const neededRadius = ({ info, diagnosis }: Case) =>
  info.balance ? diagnosis.needsBalanced : diagnosis.needsUnbalanced;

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
