import { expect, test } from "vitest";
import {
  type Camera,
  FITTED,
  MAX_ZOOM,
  MIN_ZOOM,
  panned,
  project,
  projection,
  zoomedAbout,
} from "../../www/stage/camera";
import type { Vec } from "../../www/stage/geometry";

const size = { width: 800, height: 500 };
const pixel = (camera: Camera, point: Vec, extent = 1) => project(projection(camera, size, extent), point);
const near = ({ x, y }: Vec) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });

test.each([1e-9, 1, 1e12])("a container of radius %d is centred, with a margin and y up", (radius) => {
  expect(pixel(FITTED, { x: 0, y: 0 }, radius)).toEqual({ x: 400, y: 250 });
  expect(pixel(FITTED, { x: radius, y: radius }, radius)).toEqual(near({ x: 620, y: 30 }));
});

test.each([0.7, 3, 1e9, 1e-9])("zooming by %d keeps the point under the pointer still", (factor) => {
  const camera = { x: 0.1, y: -0.2, zoom: 2 };
  const point = { x: 0.4, y: 0.1 };
  const anchor = pixel(camera, point);
  expect(pixel(zoomedAbout(camera, size, factor, anchor), point)).toEqual(near(anchor));
});

test("zoom stops at its limits", () => {
  expect(zoomedAbout(FITTED, size, 1e9, { x: 0, y: 0 }).zoom).toBe(MAX_ZOOM);
  expect(zoomedAbout(FITTED, size, 0, { x: 0, y: 0 }).zoom).toBe(MIN_ZOOM);
});

test("panning moves the picture with the pointer at any zoom", () => {
  const camera = panned({ ...FITTED, zoom: 7 }, size, { x: 30, y: -20 });
  expect(pixel(camera, { x: 0, y: 0 })).toEqual(near({ x: 430, y: 230 }));
});

test("the container cannot be dragged out of sight", () => {
  const camera = panned(FITTED, size, { x: 1e6, y: 1e6 });
  const rim = pixel(camera, { x: -Math.SQRT1_2, y: Math.SQRT1_2 });
  expect(rim.x).toBeLessThan(size.width);
  expect(rim.y).toBeLessThan(size.height);
});
