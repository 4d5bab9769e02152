import { computed, effect, type ReadonlySignal } from "@preact/signals";
import { flatAim, type Shown } from "./aim";
import type { Camera } from "./camera";
import { draw } from "./draw";
import { magnificationOf } from "./layers/magnifier";
import { type Cue, instantOf, isMoving, isNewCue, type Motion, motionInto } from "./motion";
import { type Picture, pictureOf } from "./picture";
import type { Staging } from "./staging";
import { sharpContext, watchSurface } from "./surface";
import type { StageProps } from "./types";

/** Repaints the canvas whenever something changes or moves, and at no other time, until `until` aborts. */
export function keepPainted(
  canvas: HTMLCanvasElement,
  { layers, showBest, bold }: StageProps,
  { view: shownView, overlay, dragged, magnification }: Staging,
  camera: ReadonlySignal<Camera>,
  until: AbortSignal,
): Shown {
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  const look = computed(() => ({
    size: size.value,
    palette: palette.value,
    camera: camera.value,
    layers: layers.value,
    bold,
  }));
  let motion: Motion | undefined;
  let cue: Cue | undefined;
  let picture: Picture | undefined;
  let request: number | undefined;

  function follow(now: number) {
    const view = shownView.value;
    if (!view) return;
    const holdsCamera = dragged.value !== undefined;
    const next = { view, showBest: showBest.value, reducedMotion: reducedMotion.matches, holdsCamera };
    if (isNewCue(next, cue)) motion = motionInto(next, now, motion);
    cue = next;
  }

  function paint(now: number) {
    request = undefined;
    follow(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return;
    picture = pictureOf(instantOf(motion, now), look.value);
    draw(context, picture, overlay.value);
    magnification.value = overlay.value?.magnify ? magnificationOf(picture, overlay.value.scene) : undefined;
    if (isMoving(motion, now)) requestPaint();
  }

  function requestPaint() {
    request ??= requestAnimationFrame(paint);
  }

  const stopWatching = effect(() => {
    for (const input of [shownView, overlay, dragged, showBest, look, density]) input.value;
    requestPaint();
  });
  until.addEventListener("abort", () => {
    stopWatching();
    if (request !== undefined) cancelAnimationFrame(request);
  });
  return () => picture && flatAim(picture);
}
