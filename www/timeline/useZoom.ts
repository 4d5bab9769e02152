import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { StepRange, View } from "../player/types";
import { along, holds, placed, span, stepAt } from "./range";

export interface Zoom {
  range: StepRange;
  zoomed: boolean;
  /** Magnifies about a share of the width; without one, about the playhead if that is in sight. */
  magnify(factor: number, share?: number): void;
  /** Moves by a share of the width. */
  pan(share: number): void;
  fit(): void;
}

/** The part of `whole` that is in sight. It follows a playhead that walks out of it. */
export function useZoom({ runId, frame: { step } }: View, whole: StepRange, playing: boolean): Zoom {
  const chosen = useSignal<StepRange | undefined>(undefined);
  const lastStep = useRef(step);
  const current = () => chosen.value ?? whole;
  const place = (at: number, share: number, width: number) => {
    chosen.value = placed(at, share, width, whole);
  };
  const fit = () => {
    chosen.value = undefined;
  };

  useLayoutEffect(fit, [runId]);
  useLayoutEffect(() => {
    const range = current();
    // Someone who looks elsewhere while the run plays is left in peace.
    const watched = !playing || holds(range, lastStep.current);
    if (watched && !holds(range, step)) place(step, 0.5, span(range));
    lastStep.current = step;
  }, [step]);

  return {
    range: current(),
    zoomed: chosen.value !== undefined,
    magnify(factor, share) {
      const range = current();
      const pivot = share ?? (holds(range, step) ? along(range, step) : 0.5);
      place(stepAt(range, pivot), share ?? 0.5, span(range) / factor);
    },
    pan: (share) => place(stepAt(current(), share), 0, span(current())),
    fit,
  };
}
