/** The container in pixels. Layers ask it for its outline and its faces, and need not know its shape. */

import { bearing, type Circle, distance, polar, TAU, type Vec } from "./geometry";
import type { Context } from "./pen";
import type { Aspect } from "./shape";
import { along, between, lengthOf, mixVec3, type Orbit, turned, type Vec3 } from "./solid/space";

/** Its z grows towards the viewer, and is 0 on the flat stage. */
export interface Sphere extends Circle, Vec3 {}

/** As a sphere, it is the least one around the container. */
export interface Wall extends Sphere {
  /** How far it comes towards the viewer. */
  front: number;
  /** What items press on. A flat face is a piece of a vast sphere, so that one geometry serves both. */
  faces: Sphere[];
  /** A box's edges, and whether each belongs to a face that looks at the viewer. */
  edges: Edge[];
  /** Points of the outline that can carry a handle. */
  corners: Vec[];
  /** With every face moved outwards by so many pixels. */
  grown(by: number): Wall;
  scaled(factor: number): Wall;
  /** The factor by which it must be scaled for its outline to pass through a pixel. */
  gauge(pixel: Vec): number;
  /** Adds its outline to the path. */
  outline(context: Context): void;
  /** Adds to the path the line in which the plane at `z` cuts it. */
  section(context: Context, z: number): void;
}

export interface Edge {
  ends: [Vec3, Vec3];
  near: boolean;
}

/** The radius of a flat face. At the greatest zoom, it still bends by less than a pixel. */
export const VAST = 1e10;

const AXES: Vec3[] = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 1, z: 0 },
  { x: 0, y: 0, z: 1 },
];

/** `size` is the radius, or half a box's width. */
export function wallOf({ x, y }: Vec, size: number, aspect: Aspect, orbit?: Orbit): Wall {
  const centre = { x, y, z: 0 };
  if (!aspect) return roundWall(centre, size);
  const axes = AXES.slice(0, aspect.length).map((axis, index) => {
    const seen = orbit ? turned(axis, orbit) : axis;
    return { ...seen, y: -seen.y, half: size * (aspect[index] ?? 1) };
  });
  return boxWall(centre, axes);
}

export function traceWall(context: Context, wall: Wall): void {
  context.beginPath();
  wall.outline(context);
}

/** How far an item crosses a face; negative where it keeps clear. */
export const depthIn = (face: Sphere, item: Sphere) => lengthOf(between(face, item)) + item.r - face.r;

/** The point of a face that is nearest to another, which must not be a round wall's centre. */
export function footOn(face: Sphere, point: Vec3): Vec3 {
  const outward = between(face, point);
  return along(point, outward, face.r / lengthOf(outward) - 1);
}

/** How far a pixel lies outside the outline, along the line from the centre. */
export function outside(wall: Wall, pixel: Vec): number {
  const gauge = wall.gauge(pixel);
  return gauge > 0 ? distance(wall, pixel) * (1 - 1 / gauge) : -wall.r;
}

function roundWall(centre: Vec3, r: number): Wall {
  const { x, y } = centre;
  const circle = (context: Context, radius: number) => {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, TAU);
  };
  return {
    ...centre,
    r,
    front: r,
    faces: [{ ...centre, r }],
    edges: [],
    corners: [1, 3, 5, 7].map((eighth) => polar(centre, (eighth * TAU) / 8, r)),
    grown: (by) => roundWall(centre, Math.max(0, r + by)),
    scaled: (factor) => roundWall(centre, r * factor),
    gauge: (pixel) => distance(centre, pixel) / r,
    outline: (context) => circle(context, r),
    section: (context, z) => circle(context, Math.sqrt(Math.max(0, r ** 2 - z ** 2))),
  };
}

/** A unit vector, and half the box's side along it. */
interface Axis extends Vec3 {
  half: number;
}

const SIGNS = [-1, 1];

function boxWall(centre: Vec3, axes: Axis[]): Wall {
  const resized = (resize: (half: number) => number) =>
    boxWall(
      centre,
      axes.map((axis) => ({ ...axis, half: resize(axis.half) })),
    );
  const edges = axes.flatMap((axis) => edgesAlong(axis, centre, axes));
  const corners = silhouetteOf(centre, axes);
  return {
    ...centre,
    r: Math.hypot(...axes.map(({ half }) => half)),
    front: axes.reduce((sum, { z, half }) => sum + Math.abs(z) * half, 0),
    faces: axes.flatMap((axis) =>
      SIGNS.map((sign) => ({ ...along(centre, axis, sign * (axis.half - VAST)), r: VAST })),
    ),
    edges,
    corners,
    grown: (by) => resized((half) => Math.max(0, half + by)),
    scaled: (factor) => resized((half) => half * factor),
    gauge: (pixel) => Math.max(...axes.map((axis) => gaugeAcross(axis, pixel, centre, axes))),
    outline: (context) => polygon(context, corners),
    section: (context, z) => polygon(context, sectionOf(edges, z)),
  };
}

function edgesAlong(axis: Axis, centre: Vec3, axes: Axis[]): Edge[] {
  let middles = [{ at: centre, near: false }];
  for (const other of axes.filter((other) => other !== axis)) {
    middles = middles.flatMap(({ at, near }) =>
      SIGNS.map((sign) => ({ at: along(at, other, sign * other.half), near: near || sign * other.z > 0 })),
    );
  }
  return middles.map(({ at, near }) => ({
    ends: [along(at, axis, -axis.half), along(at, axis, axis.half)],
    near,
  }));
}

/** A box's outline runs along each axis in the order of their slopes, and then back along each. */
function silhouetteOf(centre: Vec3, axes: Axis[]): Vec[] {
  const sides = axes
    .map((axis) => ({ axis, length: (axis.y < 0 ? -2 : 2) * axis.half }))
    .map(({ axis, length }) => ({ x: axis.x * length, y: Math.abs(axis.y * length), z: 0 }))
    .sort((a, b) => Math.atan2(a.y, a.x) - Math.atan2(b.y, b.x));
  let corner = sides.reduce((point, side) => along(point, side, -0.5), centre);
  return [1, -1].flatMap((sign) =>
    sides.map((side) => {
      corner = along(corner, side, sign);
      return corner;
    }),
  );
}

/** Of the strip between the outline's two sides that run along `axis`. */
function gaugeAcross(axis: Axis, pixel: Vec, centre: Vec, axes: Axis[]): number {
  const across = ({ x, y }: Vec) => Math.abs(axis.x * y - axis.y * x);
  const reach = axes.reduce((sum, other) => sum + across(other) * other.half, 0);
  return across({ x: pixel.x - centre.x, y: pixel.y - centre.y }) / reach || 0;
}

function sectionOf(edges: Edge[], z: number): Vec[] {
  const points = edges
    .filter(({ ends: [a, b] }) => a.z < z !== b.z < z)
    .map(({ ends: [a, b] }) => mixVec3(a, b, (z - a.z) / (b.z - a.z)));
  const middle = points.reduce((sum, point) => along(sum, point, 1 / points.length), { x: 0, y: 0, z: 0 });
  return points.sort((a, b) => bearing(middle, a) - bearing(middle, b));
}

function polygon(context: Context, [first, ...others]: Vec[]): void {
  if (!first) return;
  context.moveTo(first.x, first.y);
  for (const { x, y } of others) context.lineTo(x, y);
  context.closePath();
}
