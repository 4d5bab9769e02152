import { computed } from "@preact/signals";
import { magnificationOf } from "../layers/magnifier";
import { isMoving } from "../motion";
import { followMotion, keepRepainting } from "../repaint";
import { indexOfSelected, type Staging } from "../staging";
import { sharpContext, watchSurface } from "../surface";
import type { StageProps } from "../types";
import { drawSolid } from "./draw";
import { solidInstantOf, solidMotionInto } from "./motion";
import { type SolidPicture, solidPictureOf } from "./picture";
import { watchRenderer } from "./renderer";
import type { Viewpoint } from "./viewpoint";

/**
 * Repaints the canvas whenever something changes or moves, and at no other time, until `until` aborts.
 * Returns a way to ask for the picture on show.
 */
export function keepSolidPainted(
  canvas: HTMLCanvasElement,
  { layers, showBest, bold }: StageProps,
  staging: Staging,
  { camera, orbit, cut }: Viewpoint,
  until: AbortSignal,
): () => SolidPicture | undefined {
  const { view, overlay, dragged, magnification } = staging;
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  const renderer = watchRenderer(until);
  const look = computed(() => ({
    size: size.value,
    palette: palette.value,
    layers: layers.value,
    bold,
    camera: camera.value,
    orbit: orbit.value,
    cut: cut.value,
    picked: indexOfSelected(overlay.value),
  }));
  const motionAt = followMotion(staging, showBest, reducedMotion, solidMotionInto);
  let picture: SolidPicture | undefined;

  function paint(now: number) {
    const motion = motionAt(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return false;
    picture = solidPictureOf(solidInstantOf(motion, now), look.value);
    drawSolid(context, picture, renderer.value.paintBodies, overlay.value);
    magnification.value = overlay.value?.magnify ? magnificationOf(picture, overlay.value.scene) : undefined;
    canvas.dataset.renderer = renderer.value.name;
    return isMoving(motion.flat, now);
  }

  keepRepainting([view, overlay, dragged, showBest, look, density, renderer], paint, until);
  return () => picture;
}
