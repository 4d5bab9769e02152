import { computed, type ReadonlySignal } from "@preact/signals";
import { flatAim, type Shown } from "./aim";
import type { Camera } from "./camera";
import { draw } from "./draw";
import { magnificationOf } from "./layers/magnifier";
import { instantOf, isMoving, motionInto } from "./motion";
import { type Picture, pictureOf } from "./picture";
import { followMotion, keepRepainting } from "./repaint";
import type { Staging } from "./staging";
import { sharpContext, watchSurface } from "./surface";
import type { StageProps } from "./types";

/** Repaints the canvas whenever something changes or moves, and at no other time, until `until` aborts. */
export function keepPainted(
  canvas: HTMLCanvasElement,
  { layers, showBest, bold }: StageProps,
  staging: Staging,
  camera: ReadonlySignal<Camera>,
  until: AbortSignal,
): Shown {
  const { view, overlay, dragged, magnification } = staging;
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  const look = computed(() => ({
    size: size.value,
    palette: palette.value,
    camera: camera.value,
    layers: layers.value,
    bold,
  }));
  const motionAt = followMotion(staging, showBest, reducedMotion, motionInto);
  let picture: Picture | undefined;

  function paint(now: number) {
    const motion = motionAt(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return false;
    picture = pictureOf(instantOf(motion, now), look.value);
    draw(context, picture, overlay.value);
    magnification.value = overlay.value?.magnify ? magnificationOf(picture, overlay.value.scene) : undefined;
    return isMoving(motion, now);
  }

  keepRepainting([view, overlay, dragged, showBest, look, density], paint, until);
  return () => picture && flatAim(picture);
}
