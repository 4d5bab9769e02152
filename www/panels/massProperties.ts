/** What an engineer asks of a finished layout. */

import type { Best, RunInfo } from "#wasm/quasipack.js";

const ballSize = (radius: number, dim: number) => (dim === 3 ? 4 / 3 : 1) * Math.PI * radius ** dim;
const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);

/** Items are solid and uniform, and without masses have a density of 1. The inertia is about the z axis. */
export function massProperties(best: Best, info: RunInfo) {
  const { dim } = info;
  const weighed = info.items.some(({ mass }) => mass);
  const bodies = info.items.map(({ radius, mass = 0 }, index) => ({
    radius,
    mass: weighed ? mass : ballSize(radius, dim),
    at: Array.from(best.centres.subarray(3 * index, 3 * index + dim)),
  }));
  const total = sum(bodies.map(({ mass }) => mass));
  const spin = dim === 3 ? 2 / 5 : 1 / 2;
  return {
    weighed,
    fill: sum(bodies.map(({ radius }) => ballSize(radius, dim))) / ballSize(info.radius ?? best.radius, dim),
    centroid: Array.from(
      { length: dim },
      (_, axis) => sum(bodies.map(({ mass, at }) => mass * (at[axis] ?? 0))) / total,
    ),
    inertia: sum(
      bodies.map(({ radius, mass, at: [x = 0, y = 0] }) => mass * (spin * radius ** 2 + x ** 2 + y ** 2)),
    ),
  };
}
