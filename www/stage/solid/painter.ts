import { computed, effect } from "@preact/signals";
import { magnificationOf } from "../layers/magnifier";
import { type Cue, isMoving, isNewCue } from "../motion";
import { indexOfSelected, type Staging } from "../staging";
import { sharpContext, watchSurface } from "../surface";
import type { StageProps } from "../types";
import { drawSolid } from "./draw";
import { type SolidMotion, solidInstantOf, solidMotionInto } from "./motion";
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
  { view: shownView, overlay, dragged, magnification }: Staging,
  { camera, orbit, cut }: Viewpoint,
  until: AbortSignal,
): () => SolidPicture | undefined {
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
  let motion: SolidMotion | undefined;
  let picture: SolidPicture | undefined;
  let cue: Cue | undefined;
  let request: number | undefined;

  function follow(now: number) {
    const view = shownView.value;
    if (!view) return;
    const holdsCamera = dragged.value !== undefined;
    const next = { view, showBest: showBest.value, reducedMotion: reducedMotion.matches, holdsCamera };
    if (isNewCue(next, cue)) motion = solidMotionInto(next, now, motion);
    cue = next;
  }

  function paint(now: number) {
    request = undefined;
    follow(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return;
    picture = solidPictureOf(solidInstantOf(motion, now), look.value);
    drawSolid(context, picture, renderer.value.paintBodies, overlay.value);
    magnification.value = overlay.value?.magnify ? magnificationOf(picture, overlay.value.scene) : undefined;
    canvas.dataset.renderer = renderer.value.name;
    if (isMoving(motion.flat, now)) requestPaint();
  }

  function requestPaint() {
    request ??= requestAnimationFrame(paint);
  }

  const stopWatching = effect(() => {
    for (const input of [shownView, overlay, dragged, showBest, look, density, renderer]) input.value;
    requestPaint();
  });
  until.addEventListener("abort", () => {
    stopWatching();
    if (request !== undefined) cancelAnimationFrame(request);
  });
  return () => picture;
}
