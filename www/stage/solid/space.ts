import type { Orbit } from "../../player/types";
import { clamp, mix, TAU, type Vec } from "../geometry";

export interface Vec3 extends Vec {
  z: number;
}

export type { Orbit };

export const CENTRE: Vec3 = { x: 0, y: 0, z: 0 };

export const lengthOf = ({ x, y, z }: Vec3) => Math.hypot(x, y, z);
export const between = (from: Vec3, to: Vec3): Vec3 => along(to, from, -1);
export const scaled = (vector: Vec3, factor: number): Vec3 => along(CENTRE, vector, factor);
export const mixVec3 = (from: Vec3, to: Vec3, t: number): Vec3 => ({
  x: mix(from.x, to.x, t),
  y: mix(from.y, to.y, t),
  z: mix(from.z, to.z, t),
});

export function along(from: Vec3, { x, y, z }: Vec3, times: number): Vec3 {
  return { x: from.x + x * times, y: from.y + y * times, z: from.z + z * times };
}

export function pointsOf(numbers: ArrayLike<number>): Vec3[] {
  return Array.from({ length: numbers.length / 3 }, (_, index) => pointAt(numbers, index));
}

export function pointAt(numbers: ArrayLike<number>, index = 0): Vec3 {
  return { x: numbers[3 * index] ?? 0, y: numbers[3 * index + 1] ?? 0, z: numbers[3 * index + 2] ?? 0 };
}

/** Into the viewer's axes: x to the right, y up, and z towards the viewer. */
export function turned({ x, y, z }: Vec3, { yaw, pitch }: Orbit): Vec3 {
  const forward = z * Math.cos(yaw) - x * Math.sin(yaw);
  return {
    x: x * Math.cos(yaw) + z * Math.sin(yaw),
    y: y * Math.cos(pitch) - forward * Math.sin(pitch),
    z: y * Math.sin(pitch) + forward * Math.cos(pitch),
  };
}

/** Back from the viewer's axes. */
export function unturned(point: Vec3, { yaw, pitch }: Orbit): Vec3 {
  return turned(turned(point, { yaw: 0, pitch: -pitch }), { yaw: -yaw, pitch: 0 });
}

/** Turns the near side to the right and down by these angles, but never over the pole. */
export function orbited({ yaw, pitch }: Orbit, by: Vec): Orbit {
  return { yaw: yaw + by.x, pitch: clamp(pitch + by.y, -TAU / 4, TAU / 4) };
}

/** A closed path round the circle of that radius about a unit `axis`. */
export function ringAround(centre: Vec3, axis: Vec3, radius: number, segments: number): Vec3[] {
  const heading = Math.atan2(axis.y, axis.x);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  const level = { x: -sin, y: cos, z: 0 };
  const steep = { x: -axis.z * cos, y: -axis.z * sin, z: Math.hypot(axis.x, axis.y) };
  return Array.from({ length: segments + 1 }, (_, index) => {
    const angle = (TAU * index) / segments;
    return along(along(centre, level, radius * Math.cos(angle)), steep, radius * Math.sin(angle));
  });
}
