/** A canvas takes some microseconds for each shape, however small. Thousands are far quicker as pixels. */

import { type Circle, clamp, type Vec } from "./geometry";
import type { Context } from "./pen";

/** A colour as one of `ImageData`'s pixels, without its alpha. */
export type Ink = number;

export interface Paint {
  ink: Ink;
  opacity: number;
}

/** A filled square with round corners, in a thin outline. With corners of radius `r`, it is a circle. */
export interface Stamp extends Circle {
  corner: number;
  body: Paint;
  rim: Paint;
  rimWidth: number;
}

interface Sheet {
  context: OffscreenCanvasRenderingContext2D;
  image: ImageData;
  inks: Map<string, Ink>;
}

/** One for each canvas, since a new one would be megabytes of garbage at every frame. */
const sheets = new WeakMap<Context, Sheet>();

/** Takes shapes in its context's units, and lays them on that context all at once. */
export class Raster {
  private readonly sheet: Sheet;
  private readonly pixels: Int32Array;
  private readonly width: number;
  private readonly height: number;
  private readonly density: number;
  /** The rectangle of pixels that has been painted. */
  private readonly used = { left: Infinity, top: Infinity, right: 0, bottom: 0 };

  constructor(
    private readonly target: Context,
    size: { width: number; height: number },
  ) {
    this.density = target.getTransform().a;
    this.width = Math.ceil(size.width * this.density);
    this.height = Math.ceil(size.height * this.density);
    this.sheet = sheetFor(target, this.width, this.height);
    this.pixels = new Int32Array(this.sheet.image.data.buffer).fill(0);
  }

  /** A canvas reads any opaque sRGB colour back as `#rrggbb`. */
  inkOf(colour: string): Ink {
    const { context, inks } = this.sheet;
    if (!inks.has(colour)) {
      context.fillStyle = colour;
      const rgb = Number.parseInt(context.fillStyle.slice(1), 16);
      inks.set(colour, (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16));
    }
    return inks.get(colour) ?? 0;
  }

  stamp(shape: Stamp): void {
    const { density, pixels, width } = this;
    const { body, rim } = shape;
    const x = shape.x * density - 0.5;
    const y = shape.y * density - 0.5;
    const corner = shape.corner * density;
    const flat = shape.r * density - corner;
    const rimReach = Math.max(1, shape.rimWidth * density) / 2 + 0.5;
    const rimOpacity = rim.opacity * Math.min(1, shape.rimWidth * density);
    const { left, top, right, bottom } = this.around(shape, shape.r + shape.rimWidth / 2);
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const beyond = beyondSquare(Math.abs(column - x) - flat, Math.abs(row - y) - flat) - corner;
        if (beyond >= rimReach) continue;
        const at = row * width + column;
        const filled = over(pixels[at] ?? 0, body.ink, body.opacity * Math.min(1, 0.5 - beyond));
        pixels[at] = over(filled, rim.ink, rimOpacity * Math.min(1, rimReach - Math.abs(beyond)));
      }
    }
  }

  /** Fills what lies in both circles, within `near`. A negative radius stands for the outside of `b`. */
  intersect(a: Circle, b: Circle, near: Circle, { ink, opacity }: Paint): void {
    const { density, pixels, width } = this;
    const { left, top, right, bottom } = this.around(near, near.r);
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const x = (column + 0.5) / density;
        const y = (row + 0.5) / density;
        const within = Math.min(depthIn(a, x, y), depthIn(b, x, y)) * density;
        const at = row * width + column;
        pixels[at] = over(pixels[at] ?? 0, ink, opacity * Math.min(1, within + 0.5));
      }
    }
  }

  show(): void {
    const { target, density, sheet, used } = this;
    const { left, top } = used;
    const [width, height] = [used.right - left, used.bottom - top];
    if (width <= 0 || height <= 0) return;
    sheet.context.putImageData(sheet.image, 0, 0, left, top, width, height);
    target.save();
    target.globalAlpha = 1;
    target.imageSmoothingEnabled = false;
    target.scale(1 / density, 1 / density);
    target.drawImage(sheet.context.canvas, left, top, width, height, left, top, width, height);
    target.restore();
  }

  /** The pixels within `reach` of a point, which count as used from now on. */
  private around({ x, y }: Vec, reach: number) {
    const { density, width, height, used } = this;
    const left = clamp(Math.floor((x - reach) * density), 0, width);
    const top = clamp(Math.floor((y - reach) * density), 0, height);
    const right = clamp(Math.ceil((x + reach) * density), 0, width);
    const bottom = clamp(Math.ceil((y + reach) * density), 0, height);
    used.left = Math.min(used.left, left);
    used.top = Math.min(used.top, top);
    used.right = Math.max(used.right, right);
    used.bottom = Math.max(used.bottom, bottom);
    return { left, top, right, bottom };
  }
}

function sheetFor(target: Context, width: number, height: number): Sheet {
  const kept = sheets.get(target);
  if (kept?.image.width === width && kept.image.height === height) return kept;
  const context = new OffscreenCanvas(width, height).getContext("2d") as Sheet["context"];
  const sheet = { context, image: new ImageData(width, height), inks: new Map() };
  sheets.set(target, sheet);
  return sheet;
}

/** A point's signed distance from a square, given how far it lies beyond each pair of sides. */
function beyondSquare(across: number, down: number): number {
  return across > 0 && down > 0 ? Math.sqrt(across * across + down * down) : Math.max(across, down);
}

function depthIn(circle: Circle, x: number, y: number): number {
  const fromCentre = Math.sqrt((x - circle.x) ** 2 + (y - circle.y) ** 2);
  return circle.r < 0 ? circle.r + fromCentre : circle.r - fromCentre;
}

/** Blends ink over a pixel. Red and blue share one multiplication. */
function over(pixel: number, ink: Ink, opacity: number): number {
  if (opacity <= 0) return pixel;
  if (opacity >= 1) return ink | (255 << 24);
  const below = pixel >>> 24;
  if (below === 0) return ink | ((255 * opacity + 0.5) << 24);
  const alpha = below + (255 - below) * opacity;
  const share = (256 * (below === 255 ? opacity : (255 * opacity) / alpha)) | 0;
  const redBlue = Math.imul(ink & 0xff00ff, share) + Math.imul(pixel & 0xff00ff, 256 - share);
  const green = (ink & 0xff00) * share + (pixel & 0xff00) * (256 - share);
  return ((alpha + 0.5) << 24) | ((redBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}
