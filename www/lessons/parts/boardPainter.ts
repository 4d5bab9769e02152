import type { ReadonlySignal, Signal } from "@preact/signals";
import type { View } from "../../player/types";
import { FITTED, type Size } from "../../stage/camera";
import { draw } from "../../stage/draw";
import { instantOf, isMoving, type Motion, motionInto } from "../../stage/motion";
import type { Context } from "../../stage/pen";
import { type Picture, pictureOf } from "../../stage/picture";
import { keepRepainting } from "../../stage/repaint";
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

  function repaint(now: number) {
    const { view, layers, extent, paint = draw } = scenery.value;
    const context = sharpContext(canvas, size.value, density.value);
    if (!view || !context) return false;
    const cue = { view, showBest: false, reducedMotion: reducedMotion.matches };
    if (view !== motion?.view) motion = motionInto(cue, now, motion);
    const look = { size: size.value, palette: palette.value, camera: FITTED, layers };
    paint(context, pictureOf({ ...instantOf(motion, now), extent }, look));
    shownSize.value = size.value;
    return isMoving(motion, now);
  }

  keepRepainting([scenery, size, palette, density], repaint, until);
}
