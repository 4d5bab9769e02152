import { effect, type ReadonlySignal } from "@preact/signals";
import { type Cue, isNewCue } from "./motion";
import type { Staging } from "./staging";

/**
 * Calls `paint` at the screen's next refresh whenever an input changes, and again for as long as it answers that
 * something still moves. At rest, and once `until` aborts, it asks for no frames.
 */
export function keepRepainting(
  inputs: ReadonlySignal<unknown>[],
  paint: (now: number) => boolean,
  until: AbortSignal,
): void {
  let request: number | undefined;

  function requestPaint() {
    request ??= requestAnimationFrame((now) => {
      request = undefined;
      if (paint(now)) requestPaint();
    });
  }

  const stopWatching = effect(() => {
    for (const input of inputs) input.value;
    requestPaint();
  });
  until.addEventListener("abort", () => {
    stopWatching();
    if (request !== undefined) cancelAnimationFrame(request);
  });
}

/** Returns a way to ask for the motion under way. A new one begins whenever the stage has something else to show. */
export function followMotion<Motion>(
  { view, dragged }: Staging,
  showBest: ReadonlySignal<boolean>,
  reducedMotion: MediaQueryList,
  motionInto: (cue: Cue, now: number, before: Motion | undefined) => Motion,
): (now: number) => Motion | undefined {
  let motion: Motion | undefined;
  let cue: Cue | undefined;
  return (now) => {
    if (!view.value) return motion;
    const next = {
      view: view.value,
      showBest: showBest.value,
      reducedMotion: reducedMotion.matches,
      holdsCamera: dragged.value !== undefined,
    };
    if (isNewCue(next, cue)) motion = motionInto(next, now, motion);
    cue = next;
    return motion;
  };
}
