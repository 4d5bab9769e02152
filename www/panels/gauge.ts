import type { Centroid } from "#wasm/quasipack.js";

/** Radii in the gauge's own units: the limit lies on the inner circle, and the container's wall on the rim. */
export const INNER = 11;
export const RIM = 44;

const MAX_RINGS = 5;

/** At least one, so that a limit as large as the container still leaves a scale. */
const decades = (container: number, limit: number) => Math.max(1, Math.log10(container / limit));

/** How far from the gauge's centre an offset is drawn: linear within the limit, and logarithmic beyond. */
export function gaugeRadius(offset: number, container: number, limit: number): number {
  if (offset <= limit) return (INNER * offset) / limit;
  return INNER + (RIM - INNER) * Math.min(1, Math.log10(offset / limit) / decades(container, limit));
}

/** The rings between the limit and the rim, each `factor` times farther out than the last. */
export function gaugeRings(container: number, limit: number): { factor: number; radii: number[] } {
  const span = decades(container, limit);
  const stride = Math.ceil(span / MAX_RINGS);
  const radii = Array.from({ length: Math.ceil(span / stride) - 1 }, (_, ring) =>
    gaugeRadius(limit * 10 ** (stride * (ring + 1)), container, limit),
  );
  return { factor: 10 ** stride, radii };
}

/** The centroid's true direction at its scaled distance, with y up as on the stage. */
export function gaugePoint({ at: [x, y], offset, limit }: Centroid, container: number): [number, number] {
  const angle = Math.atan2(y, x);
  const radius = gaugeRadius(offset, container, limit);
  return [radius * Math.cos(angle), -radius * Math.sin(angle)];
}
