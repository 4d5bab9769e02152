/** Small facts about a run that several panels must state alike. */

import type { Frame, Probe, RunInfo } from "#wasm/quasipack.js";
import { digitsToResolve, exact, precise, roundedUp } from "../i18n/numbers";

/** Enough to compare with the papers' radii. */
const FINAL_DIGITS = 10;

export const itemName = (info: RunInfo, id: number) =>
  info.items.find((item) => item.id === id)?.label || String(id);

export const probeState = (probe: Probe) => probe.verdict ?? "running";

/** Enough digits to tell a probe's radius from the ends of its bracket. */
export function probeDigits({ radius, bracket }: Probe): number {
  return bracket ? digitsToResolve(radius, (bracket.high - bracket.low) / 2) : FINAL_DIGITS;
}

export const probeRadius = (probe: Probe) =>
  probe.bracket ? precise(probe.radius, probeDigits(probe)) : exact(probe.radius);

/** A certified radius, in as many digits as the run has come to need. */
export function certifiedRadius(radius: number, frame: Frame): string {
  const probe = frame.probes.at(-1);
  const digits = probe ? probeDigits(probe) : digitsToResolve(radius, radius);
  return roundedUp(radius, frame.end ? Math.max(digits, FINAL_DIGITS) : digits);
}
