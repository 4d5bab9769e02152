/** The stretch of a run that the timeline shows. */

import type { StepRange } from "../player/types";

/** At the deepest zoom, every step has room of its own. */
export const NARROWEST = 10;

export const span = ({ from, to }: StepRange) => to - from;

export const holds = ({ from, to }: StepRange, step: number) => from <= step && step <= to;

/** Where a step lies: 0 at the range's start, and 1 at its end. */
export const along = (range: StepRange, step: number) => (step - range.from) / span(range);

export const stepAt = (range: StepRange, share: number) => range.from + share * span(range);

export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** The range of this width that has `step` at `share` of it, kept within the run. Undefined is the whole run. */
export function placed(step: number, share: number, width: number, whole: StepRange): StepRange | undefined {
  const kept = Math.max(NARROWEST, width);
  if (kept >= span(whole)) return undefined;
  const from = clamp(step - share * kept, whole.from, whole.to - kept);
  return { from, to: from + kept };
}

/** A zoom passes through fractions of steps, which the engine does not have. */
export const wholeSteps = ({ from, to }: StepRange, end: number): StepRange => ({
  from: Math.min(end, Math.floor(from)),
  to: Math.min(end, Math.ceil(to)),
});
