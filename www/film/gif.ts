import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { OpenRecorder } from "./recorder";

/** In milliseconds. A GIF counts in hundredths of a second. */
const INTERVAL = 60;
/** One of a palette's 256 places is kept for "as before". */
const MOST_COLOURS = 255;
/** The commonest colours are kept exactly, or a disc would leave a smudge on the flat ground that it uncovers. */
const EXACT_COLOURS = 32;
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
  const { palette, found } = indexColours(Uint32Array.from(places, (place) => pixels[place] ?? 0));
  const indices = new Uint8Array(pixels.length).fill(palette.length);
  for (const [index, place] of places.entries()) indices[place] = found[index] ?? 0;
  return { indices, palette: [...palette, [0, 0, 0]], transparentIndex: palette.length };
}

export function indexColours(pixels: Uint32Array) {
  const bytes = new Uint8Array(pixels.buffer);
  const near = pixels.length > 0 ? quantize(bytes, MOST_COLOURS - EXACT_COLOURS) : [];
  const exact = commonest(pixels);
  const placeOf = new Map(exact.map((colour, place) => [colour, near.length + place]));
  const found = applyPalette(bytes, near).map((place, at) => placeOf.get(pixels[at] ?? 0) ?? place);
  const channels = exact.map((colour) => [...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3)]);
  return { palette: [...near, ...channels], found };
}

function commonest(pixels: Uint32Array): number[] {
  const uses = new Map<number, number>();
  for (const colour of pixels) uses.set(colour, (uses.get(colour) ?? 0) + 1);
  return [...uses]
    .sort(([, a], [, b]) => b - a)
    .slice(0, EXACT_COLOURS)
    .map(([colour]) => colour);
}
