import { clamp, type Vec } from "./geometry";

/** The user's zoom and pan. It looks at (x, y), in fitted radii, so it suits a problem of any scale. */
export interface Camera extends Vec {
  zoom: number;
}

/** In CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

/** From the problem's units, y up, to CSS pixels, y down. */
export interface Projection {
  scale: number;
  origin: Vec;
}

export const FITTED: Camera = { x: 0, y: 0, zoom: 1 };
export const MIN_ZOOM = 0.5;
export const MAX_ZOOM = 256;
/** The share of the stage's short side that the fitted container spans. */
const FILL = 0.88;
/** Some of the container always stays in sight. */
const MAX_PAN = 1.1;

function pixelsPerRadius(zoom: number, { width, height }: Size): number {
  return (zoom * FILL * Math.min(width, height)) / 2;
}

/** `extent` is the radius that fills the stage when the camera is fitted. */
export function projection(camera: Camera, size: Size, extent: number): Projection {
  const pixels = pixelsPerRadius(camera.zoom, size);
  return {
    scale: pixels / extent,
    origin: { x: size.width / 2 - camera.x * pixels, y: size.height / 2 + camera.y * pixels },
  };
}

export function project({ scale, origin }: Projection, point: Vec): Vec {
  return { x: origin.x + point.x * scale, y: origin.y - point.y * scale };
}

/** Moves the picture by `shift` pixels. */
export function panned(camera: Camera, size: Size, shift: Vec): Camera {
  const pixels = pixelsPerRadius(camera.zoom, size);
  // A box may fill the stage's long side too.
  const [across, down] = [Math.max(1, size.width / size.height), Math.max(1, size.height / size.width)];
  return {
    x: clamp(camera.x - shift.x / pixels, -MAX_PAN * across, MAX_PAN * across),
    y: clamp(camera.y + shift.y / pixels, -MAX_PAN * down, MAX_PAN * down),
    zoom: camera.zoom,
  };
}

/** Magnifies by `factor`, keeping still what is under the pixel `anchor`. */
export function zoomedAbout(camera: Camera, size: Size, factor: number, anchor: Vec): Camera {
  const { zoom } = zoomed(camera, factor);
  const slip = 1 - zoom / camera.zoom;
  const shift = { x: (anchor.x - size.width / 2) * slip, y: (anchor.y - size.height / 2) * slip };
  return panned({ ...camera, zoom }, size, shift);
}

/** Magnifies about the middle of the stage. */
export function zoomed(camera: Camera, factor: number): Camera {
  return { ...camera, zoom: clamp(camera.zoom * factor, MIN_ZOOM, MAX_ZOOM) };
}

export const isZoomedIn = (camera: Camera) => camera.zoom > 1.01;
