import { useEffect, useState } from "preact/hooks";
import type { Source, View } from "./types";

/** How often a panel may follow the view, in milliseconds. */
export interface Rhythm {
  every: number;
  /** A frame that dwells this long is shown at once, however soon it comes. */
  dwell: number;
}

export const RHYTHMS = {
  picture: { every: 70, dwell: 30 },
  figures: { every: 120, dwell: 60 },
  chart: { every: 190, dwell: 60 },
  list: { every: 450, dwell: 200 },
  prose: { every: 900, dwell: 400 },
  speech: { every: 12_000, dwell: Number.POSITIVE_INFINITY },
} satisfies Record<string, Rhythm>;

/** A frame that outstays its dwell by this much is where the run has come to rest. */
const REST = 250;

export interface SteadyView extends View {
  /** The frame is an arbitrary one among many, so its details mean little. */
  racing: boolean;
}

/** Passes on views no faster than the rhythm allows, but always the last. Returns how to stop. */
export function follow(source: Source, rhythm: Rhythm, show: (view: SteadyView) => void): () => void {
  let shown: { runId: number; at: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function pass(view: View, racing: boolean) {
    shown = { runId: view.runId, at: performance.now() };
    show({ ...view, racing });
  }

  const unsubscribe = source.view.subscribe((view) => {
    clearTimeout(timer);
    if (!view) return;
    if (view.runId !== shown?.runId || view.frame.end || view.dwell >= rhythm.dwell) return pass(view, false);
    if (performance.now() - shown.at >= rhythm.every) pass(view, view.dwell === 0);
    timer = setTimeout(() => pass(view, false), view.dwell + Math.min(REST, rhythm.every));
  });

  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}

/** The view, at a rate that a person can read and a slow machine can draw. */
export function useSteadyView(source: Source, rhythm: Rhythm): SteadyView | undefined {
  const [view, setView] = useState<SteadyView | undefined>(undefined);
  useEffect(() => follow(source, rhythm, setView), [source, rhythm]);
  return view;
}
