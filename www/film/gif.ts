import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { OpenRecorder } from "./recorder";

/** In milliseconds. A GIF counts in hundredths of a second. */
const INTERVAL = 60;
/** One of a palette's 256 places is kept for "as before". */
const MOST_COLOURS = 255;
const LEAVE_IN_PLACE = 1;

/** Each frame holds only the pixels that changed, which keeps the file small and its still parts from flickering. */
export const openGif: OpenRecorder = async (context) => {
  const { width, height } = context.canvas;
  const gif = GIFEncoder();
  let before: Uint32Array | undefined;
  return {
    extension: "gif",
    interval: INTERVAL,
    async capture() {
      const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      const { indices, ...colours } = changesIn(pixels, before);
      gif.writeFrame(indices, width, height, {
        ...colours,
        transparent: before !== undefined,
        delay: INTERVAL,
        dispose: LEAVE_IN_PLACE,
      });
      before = pixels;
    },
    async finish() {
      gif.finish();
      return new Blob([gif.bytes()], { type: "image/gif" });
    },
  };
};

function changesIn(pixels: Uint32Array, before: Uint32Array | undefined) {
  const places: number[] = [];
  for (let place = 0; place < pixels.length; place++)
    if (pixels[place] !== before?.[place]) places.push(place);
  const changed = new Uint8Array(Uint32Array.from(places, (place) => pixels[place] ?? 0).buffer);
  const palette = places.length > 0 ? quantize(changed, MOST_COLOURS) : [];
  const found = applyPalette(changed, palette);
  const indices = new Uint8Array(pixels.length).fill(palette.length);
  for (const [index, place] of places.entries()) indices[place] = found[index] ?? 0;
  return { indices, palette: [...palette, [0, 0, 0]], transparentIndex: palette.length };
}
