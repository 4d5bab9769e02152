import { effect, type ReadonlySignal, type Signal } from "@preact/signals";
import type { View } from "../../player/types";
import { FITTED, type Size } from "../../stage/camera";
import { draw } from "../../stage/draw";
import { instantOf, isMoving, type Motion, motionInto } from "../../stage/motion";
import type { Context } from "../../stage/pen";
import { type Picture, pictureOf } from "../../stage/picture";
import { sharpContext, watchSurface } from "../../stage/surface";
import type { Layers } from "../../stage/types";

export type Paint = (context: Context, picture: Picture) => void;

export interface Scenery {
  view: View | undefined;
  layers: Layers;
  /** The radius that fills the board. It is fixed, so that discs stay under the hand. */
  extent: number;
  /** In place of the stage's `draw`, which it may call. */
  paint?: Paint;
}

/** The stage's drawing and motion under a fixed camera, until `until` aborts. */
export function keepBoardPainted(
  canvas: HTMLCanvasElement,
  scenery: ReadonlySignal<Scenery>,
  shownSize: Signal<Size | undefined>,
  until: AbortSignal,
): void {
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  let motion: Motion | undefined;
  let request = 0;

  function repaint(now: number) {
    const { view, layers, extent, paint = draw } = scenery.value;
    const context = sharpContext(canvas, size.value, density.value);
    if (!view || !context) return;
    const cue = { view, showBest: false, reducedMotion: reducedMotion.matches };
    if (view !== motion?.view) motion = motionInto(cue, now, motion);
    const look = { size: size.value, palette: palette.value, camera: FITTED, layers };
    paint(context, pictureOf({ ...instantOf(motion, now), extent }, look));
    shownSize.value = size.value;
    if (isMoving(motion, now)) request = requestAnimationFrame(repaint);
  }

  const stopWatching = effect(() => {
    for (const input of [scenery, size, palette, density]) input.value;
    request = requestAnimationFrame(repaint);
    return () => cancelAnimationFrame(request);
  });
  until.addEventListener("abort", stopWatching);
}
