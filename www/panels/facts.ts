/** Small facts about a run that several panels must state alike. */

import type { Bracket, ClosestPair, Frame, Probe, RunEvent, RunInfo, Scene } from "#wasm/quasipack.js";
import type { Strings } from "../i18n";
import { brief, digitsToResolve, precise, roundedUp, withUnit } from "../i18n/numbers";
import { givenSize, type Sized, sizeOf } from "../i18n/sizes";
import { nameOf } from "../player/names";
import type { View } from "../player/types";
import { WALL } from "../stage/shot";

/** Enough to compare with the papers' radii. */
export const FINAL_DIGITS = 10;

/** A box has several sides to fit on a line. */
const SIDE_DIGITS = 7;

export const itemName = (info: RunInfo, id: number) => nameOf(info.items, id);

export function wordClosest(say: Strings["controls"]["verdict"], pair: ClosestPair, info: RunInfo): string {
  const names = [itemName(info, pair.first), itemName(info, pair.second)] as const;
  const length = (value: number) => withUnit(brief(value), info.units.length);
  if (pair.gap < 0) return say.overlap(...names, length(-pair.gap), info.dim);
  if (pair.gap < info.gap) return say.tooClose(...names, length(info.gap - pair.gap), info.dim);
  return say.gap(...names, length(pair.gap), info.dim);
}

export function wordOffset(
  say: (offset: string, limit: string) => string,
  offset: number,
  limit: number,
  info: RunInfo,
) {
  return say(withUnit(brief(offset), info.units.length), withUnit(brief(limit), info.units.length));
}

export function findEvent<Kind extends RunEvent["kind"]>(frame: Frame, kind: Kind) {
  return frame.events.find((event): event is Extract<RunEvent, { kind: Kind }> => event.kind === kind);
}

/** The step at which the latest descent began. */
export const descentBegan = (frame: Frame) => frame.step - frame.search.moves;

/** The turn in hand, from 1. The engine counts those that are over, which includes one that ends in this step. */
export function currentTurn(frame: Frame): number {
  const { tries } = frame.search;
  const judged = findEvent(frame, "judged");
  const ends = judged && (judged.judgement !== "rejected" || judged.attempt === tries?.attempts);
  return (tries?.turn ?? 0) + (ends ? 0 : 1);
}

/** J for a centroid's offset, where the rule is an unbalance. The two are proportional, and so are their limits. */
export function unbalance({ balance }: RunInfo, { scene }: Frame, offset: number | undefined) {
  if (balance?.kind !== "unbalance" || !scene.centroid || offset === undefined) return undefined;
  return (balance.limit * offset) / scene.centroid.limit;
}

/** Whether the run minimises its radius without any probe. */
export const shrinksFreely = ({ shrinks, radius }: RunInfo) => shrinks && radius === undefined;

/** Whether the user is after an answer for their own items, and not watching a method. */
export const wantsAnswer = ({ setup, info }: View) =>
  info.method === "fast" && setup.problem.kind !== "instance";

/** A container that is still on the move, and so needs few digits. */
export const roughSize = (radius: number, info: Sized) =>
  sizeOf(info, radius, (length) => precise(length, digitsToResolve(length, length)));

/** A container that is claimed to suffice. */
export const ampleSize = (radius: number, digits: number, info: Sized) =>
  sizeOf(info, radius, (length) => roundedUp(length, info.aspect ? Math.min(digits, SIDE_DIGITS) : digits));

export const probeState = (probe: Probe) => probe.verdict ?? "running";

/** Enough digits to tell a probe's radius from the ends of its bracket. */
export function probeDigits({ radius, bracket }: Probe): number {
  return bracket ? digitsToResolve(radius, (bracket.high - bracket.low) / 2) : FINAL_DIGITS;
}

/** Rounded up, like the bracket's ends, since a probe that fits comes back as a certified radius. */
export const probeSize = (probe: Probe, info: Sized) =>
  probe.bracket ? ampleSize(probe.radius, probeDigits(probe), info) : givenSize(info, probe.radius);

/** The size of the container on the stage, and what to call it. A search has only the name before it begins, and nothing once it ends. */
export function liveRadius({ frame, info }: View, say: Strings["panels"]["readout"]) {
  const wall = roughSize(frame.scene.container, info);
  if (info.trace) return { name: say.traced(info), radius: wall };
  if (info.radius !== undefined) return { name: say.given(info), radius: givenSize(info, info.radius) };
  if (frame.end) return undefined;
  if (shrinksFreely(info)) return { name: say.wall(info), radius: frame.line > 0 ? wall : undefined };
  const probe = frame.probes.at(-1);
  return { name: say.trying(info), radius: probe && probeSize(probe, info) };
}

/** As many digits as the run has come to need. */
function certifiedDigits(radius: number, frame: Frame): number {
  const probe = frame.probes.at(-1);
  const gain = (frame.improvements.at(-2)?.radius ?? 2 * radius) - radius;
  const digits = probe ? probeDigits(probe) : Math.min(FINAL_DIGITS, digitsToResolve(radius, gain));
  return frame.end ? Math.max(digits, FINAL_DIGITS) : digits;
}

export const certifiedSize = (radius: number, frame: Frame, info: Sized) =>
  ampleSize(radius, certifiedDigits(radius, frame), info);

/**
 * The bracket's ends, in the digits of the certified radius. A method may call a probe solved with a trace of overlap
 * left, and so be certified a hair above it. Only what is certified is known to fit, so the bracket reaches that far.
 */
export function bracketEnds({ low, high }: Bracket, frame: Frame, info: Sized): [string, string] {
  const best = frame.best?.radius ?? high;
  const digits = certifiedDigits(best, frame);
  return [ampleSize(low, digits, info), ampleSize(Math.max(high, best), digits, info)];
}

export const countFree = ({ radii, pinned }: Scene) => radii.length - pinned.filter(Boolean).length;

/** An overlap below this share of the container is too thin to see at any zoom that shows the whole. */
const THIN = 1e-6;

export function countAcrossWall({ contacts, container }: Scene): number {
  let across = 0;
  for (let at = 0; at < contacts.length; at += 4) {
    if (contacts[at + 1] === WALL && (contacts[at + 2] ?? 0) > THIN * container) across += 1;
  }
  return across;
}
