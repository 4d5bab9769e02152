// Rivals leave small overlaps, so their own radii cannot be set beside certified ones.

/** @typedef {{ x: number, y: number, radius: number, mass: number }} Disc */

/**
 * The least factor by which the centres must spread for no two discs to overlap.
 * @param {Disc[]} discs
 */
function spreadNeeded(discs) {
  const factors = discs.flatMap((a, index) =>
    discs.slice(0, index).map((b) => (a.radius + b.radius) / Math.hypot(a.x - b.x, a.y - b.y)),
  );
  return Math.max(1, ...factors);
}

/** @param {Disc[]} discs */
export function centroid(discs) {
  const total = discs.reduce((sum, { mass }) => sum + mass, 0);
  const mean = (/** @type {"x" | "y"} */ axis) =>
    discs.reduce((sum, disc) => sum + disc.mass * disc[axis], 0) / total;
  return { x: mean("x"), y: mean("y") };
}

/**
 * The container's radius once no discs overlap. It is centred on the centroid if balanced, or else on the origin.
 * @param {Disc[]} discs
 * @param {boolean} balanced
 */
export function validRadius(discs, balanced) {
  const [spread, centre] = [spreadNeeded(discs), balanced ? centroid(discs) : { x: 0, y: 0 }];
  return Math.max(
    ...discs.map(({ x, y, radius }) => spread * Math.hypot(x - centre.x, y - centre.y) + radius),
  );
}
