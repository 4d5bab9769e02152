import { signal } from "@preact/signals";
import type { Size } from "./camera";
import { readPalette } from "./palette";

/** Follows what the canvas's surroundings decide, until `until` aborts. */
export function watchSurface(canvas: HTMLCanvasElement, until: AbortSignal) {
  const size = signal<Size>({ width: 0, height: 0 });
  const palette = signal(readPalette(canvas));
  const density = signal(devicePixelRatio);
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  const resizes = new ResizeObserver((entries) => {
    for (const { contentRect } of entries)
      size.value = { width: contentRect.width, height: contentRect.height };
    // A canvas that was detached or hidden had no colours to read.
    palette.value = readPalette(canvas);
  });
  resizes.observe(canvas);
  until.addEventListener("abort", () => resizes.disconnect());

  const recolour = () => {
    palette.value = readPalette(canvas);
  };
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", recolour, { signal: until });

  // A query can only tell when the density stops being what it was, so each change needs a new one.
  const followDensity = () => {
    density.value = devicePixelRatio;
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", followDensity, { once: true, signal: until });
  };
  followDensity();

  return { size, palette, density, reducedMotion };
}

/** Gives the canvas one pixel for each of the screen's, and a context whose unit is the CSS pixel. */
export function sharpContext(canvas: HTMLCanvasElement, size: Size, density: number) {
  const width = Math.round(size.width * density);
  const height = Math.round(size.height * density);
  if (width === 0 || height === 0) return null;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const context = canvas.getContext("2d");
  context?.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
  return context;
}
