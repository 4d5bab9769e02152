import { readNumber } from "../i18n/typedNumbers";
import type { StepRange, View } from "../player/types";

/** Enough for a few descents, where little has been played yet. */
const FEWEST_STEPS = 5000;

export type RangeFault = { field: keyof StepRange; kind: "notAStep" | "notLater" };

/** The range that is looped, or else all that has been played. */
export function suggestRange({ frame, timeline, info }: View, loop: StepRange | undefined): StepRange {
  const isWhole = info.trace || frame.end !== undefined;
  return loop ?? { from: 0, to: isWhole ? timeline.end : Math.max(timeline.end, FEWEST_STEPS) };
}

/** Steps may be typed as the page shows them, with commas. */
export function readRange(texts: Record<keyof StepRange, string>): StepRange | RangeFault {
  const [from, to] = [readStep(texts.from), readStep(texts.to)];
  if (from === undefined) return { field: "from", kind: "notAStep" };
  if (to === undefined) return { field: "to", kind: "notAStep" };
  return to > from ? { from, to } : { field: "to", kind: "notLater" };
}

function readStep(text: string): number | undefined {
  const step = readNumber(text);
  return Number.isSafeInteger(step) && step >= 0 ? step : undefined;
}
