import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Context } from "../../www/stage/pen";
import { Raster, type Stamp } from "../../www/stage/raster";

const SIZE = { width: 40, height: 30 };
const RED = { ink: 0x0000ff, opacity: 1 };
const BLUE = { ink: 0xff0000, opacity: 1 };
const NONE = { ink: 0, opacity: 0 };

let shown = new Uint8ClampedArray();

beforeEach(() => {
  shown = new Uint8ClampedArray();
  vi.stubGlobal(
    "ImageData",
    class {
      data: Uint8ClampedArray;
      constructor(width: number, height: number) {
        this.data = new Uint8ClampedArray(4 * width * height);
      }
    },
  );
  vi.stubGlobal(
    "OffscreenCanvas",
    class {
      getContext = () => ({ putImageData: ({ data }: ImageData) => (shown = data) });
    },
  );
});
afterEach(() => vi.unstubAllGlobals());

function paint(density: number, shapes: (raster: Raster) => void) {
  const target = new Proxy({} as Context, { get: () => () => ({ a: density }) });
  const raster = new Raster(target, SIZE);
  shapes(raster);
  raster.show();
  const alphas = shown.filter((_, at) => at % 4 === 3);
  return {
    area: alphas.reduce((sum, alpha) => sum + alpha / 255, 0) / density ** 2,
    at: (x: number, y: number) =>
      [...shown.subarray(4 * density * (y * density * SIZE.width + x))].slice(0, 4),
  };
}

const disc = (x: number, y: number, r: number, more?: Partial<Stamp>): Stamp => ({
  ...{ x, y, r, corner: r, body: RED, rim: NONE, rimWidth: 0 },
  ...more,
});

test.each([1, 2])("at density %i, each shape covers its true area", (density) => {
  const areaOf = (shapes: (raster: Raster) => void) => paint(density, shapes).area;
  const [a, b] = [disc(15.3, 14.6, 10), disc(25.3, 14.6, 10)];
  const lens = 100 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);
  expect(areaOf((raster) => raster.stamp(a))).toBeCloseTo(100 * Math.PI, 0);
  expect(areaOf((raster) => raster.stamp({ ...a, corner: 0 }))).toBeCloseTo(400, -0.5);
  expect(areaOf((raster) => raster.intersect(a, b, a, RED))).toBeCloseTo(lens, 0);
  const outside = areaOf((raster) => raster.intersect(a, { ...b, r: -b.r }, a, RED));
  expect(outside).toBeCloseTo(100 * Math.PI - lens, -0.5);
});

test("a shape over the edge is cut, and does not wrap round", () => {
  const { area, at } = paint(1, (raster) => raster.stamp(disc(0, 15, 8)));
  expect(area).toBeCloseTo(32 * Math.PI, 0);
  expect(at(39, 14)).toEqual([0, 0, 0, 0]);
});

test("a tint blends with what is under it, and keeps its colour over nothing", () => {
  const { at } = paint(1, (raster) => {
    raster.stamp(disc(10, 15, 8));
    raster.stamp(disc(18, 15, 8, { body: { ...BLUE, opacity: 0.5 } }));
  });
  expect([at(5, 15), at(14, 15), at(22, 15)]).toEqual([
    [255, 0, 0, 255],
    [127, 0, 127, 255],
    [0, 0, 255, 128],
  ]);
});
