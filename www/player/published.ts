import type { Frame, Published } from "#wasm/quasipack.js";

/** The papers and our bisection each stop at a bracket 1e-6 wide, so a smaller difference means nothing. */
export const SAME_RADIUS = 2e-6;

export const beatenBy = (published: Published[], radius = Infinity) =>
  published.filter((paper) => paper.radius - radius > SAME_RADIUS);

/** Whether the latest best went below a published radius that the best before it had not. */
export function hasJustBeaten(published: Published[], { improvements }: Frame): boolean {
  const beaten = (back: number) => beatenBy(published, improvements.at(-back)?.radius).length;
  return beaten(1) > beaten(2);
}

/** How far a radius is below those that it beats, as a share of the least of them. */
export function leadOver(published: Published[], radius = Infinity) {
  const beaten = beatenBy(published, radius);
  if (beaten.length === 0) return undefined;
  const least = Math.min(...beaten.map((paper) => paper.radius));
  return { ratio: 1 - radius / least, years: beaten.map(({ year }) => year) };
}
