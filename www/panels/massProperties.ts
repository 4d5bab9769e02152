/** What an engineer asks of a finished layout. */

import type { Best, RunInfo, Scene } from "#wasm/quasipack.js";

const ballSize = (radius: number, dim: number) => (dim === 3 ? 4 / 3 : 1) * Math.PI * radius ** dim;
const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);

function containerSize({ aspect, dim }: RunInfo, radius: number): number {
  return aspect?.reduce((size, share) => size * 2 * radius * share, 1) ?? ballSize(radius, dim);
}

/** The items that the layout places, but for keep-out zones. A count's scene may hold more. */
function bodiesOf({ centres }: Best, { radii, masses, pinned, dim }: Scene) {
  return Array.from(radii.subarray(0, centres.length / 3), (radius, index) => ({
    radius,
    mass: masses[index] ?? (pinned[index] ? 0 : ballSize(radius, dim)),
    at: Array.from(centres.subarray(3 * index, 3 * index + dim)),
  })).filter(({ mass }) => mass > 0);
}

/** Items are solid and uniform, and without masses have a density of 1. The inertia is about the z axis. */
export function massProperties(best: Best, scene: Scene, info: RunInfo) {
  const { dim } = info;
  const bodies = bodiesOf(best, scene);
  const total = sum(bodies.map(({ mass }) => mass));
  const moment = (axis: number) => sum(bodies.map(({ mass, at }) => mass * (at[axis] ?? 0)));
  const spin = dim === 3 ? 2 / 5 : 1 / 2;
  return {
    weighed: scene.masses.length > 0,
    fill:
      sum(bodies.map(({ radius }) => ballSize(radius, dim))) /
      containerSize(info, info.radius ?? best.radius),
    centroid: Array.from({ length: dim }, (_, axis) => moment(axis) / total),
    inertia: sum(
      bodies.map(({ radius, mass, at: [x = 0, y = 0] }) => mass * (spin * radius ** 2 + x ** 2 + y ** 2)),
    ),
  };
}
