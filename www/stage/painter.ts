import { computed, effect, type ReadonlySignal } from "@preact/signals";
import type { Camera } from "./camera";
import { draw } from "./draw";
import { instantOf, isMoving, type Motion, motionInto } from "./motion";
import { pictureOf } from "./picture";
import { sharpContext, watchSurface } from "./surface";
import type { StageProps } from "./types";

/** Repaints the canvas whenever something changes or moves, and at no other time, until `until` aborts. */
export function keepPainted(
  canvas: HTMLCanvasElement,
  { source, layers, showBest }: StageProps,
  camera: ReadonlySignal<Camera>,
  until: AbortSignal,
): void {
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  const look = computed(() => ({
    size: size.value,
    palette: palette.value,
    camera: camera.value,
    layers: layers.value,
  }));
  let motion: Motion | undefined;
  let bestWanted = false;
  let request: number | undefined;

  function follow(now: number) {
    const view = source.view.value;
    if (!view || (view === motion?.view && showBest.value === bestWanted)) return;
    bestWanted = showBest.value;
    motion = motionInto({ view, showBest: bestWanted, reducedMotion: reducedMotion.matches }, now, motion);
  }

  function paint(now: number) {
    request = undefined;
    follow(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return;
    draw(context, pictureOf(instantOf(motion, now), look.value));
    if (isMoving(motion, now)) requestPaint();
  }

  function requestPaint() {
    request ??= requestAnimationFrame(paint);
  }

  const stopWatching = effect(() => {
    for (const input of [source.view, showBest, look, density]) input.value;
    requestPaint();
  });
  until.addEventListener("abort", () => {
    stopWatching();
    if (request !== undefined) cancelAnimationFrame(request);
  });
}
