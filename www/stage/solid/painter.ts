import { computed, effect } from "@preact/signals";
import { isMoving } from "../motion";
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
  { source, layers, showBest }: StageProps,
  { camera, orbit, cut, picked }: Viewpoint,
  until: AbortSignal,
): () => SolidPicture | undefined {
  const { size, palette, density, reducedMotion } = watchSurface(canvas, until);
  const renderer = watchRenderer(until);
  const look = computed(() => ({
    size: size.value,
    palette: palette.value,
    layers: layers.value,
    camera: camera.value,
    orbit: orbit.value,
    cut: cut.value,
    picked: picked.value,
  }));
  let motion: SolidMotion | undefined;
  let picture: SolidPicture | undefined;
  let bestWanted = false;
  let request: number | undefined;

  function follow(now: number) {
    const view = source.view.value;
    if (!view || (view === motion?.flat.view && showBest.value === bestWanted)) return;
    bestWanted = showBest.value;
    motion = solidMotionInto(
      { view, showBest: bestWanted, reducedMotion: reducedMotion.matches },
      now,
      motion,
    );
  }

  function paint(now: number) {
    request = undefined;
    follow(now);
    const context = sharpContext(canvas, size.value, density.value);
    if (!context || !motion) return;
    picture = solidPictureOf(solidInstantOf(motion, now), look.value);
    drawSolid(context, picture, renderer.value.paintBodies);
    canvas.dataset.renderer = renderer.value.name;
    if (isMoving(motion.flat, now)) requestPaint();
  }

  function requestPaint() {
    request ??= requestAnimationFrame(paint);
  }

  const stopWatching = effect(() => {
    for (const input of [source.view, showBest, look, density, renderer]) input.value;
    requestPaint();
  });
  until.addEventListener("abort", () => {
    stopWatching();
    if (request !== undefined) cancelAnimationFrame(request);
  });
  return () => picture;
}
