import type { Improvement } from "#wasm/quasipack.js";

/** The plot of the best radius, in its own units. The margins hold labels. */
export const PLOT = { width: 300, height: 116, left: 4, right: 294, top: 16, bottom: 98 };

/** A range of radii is never narrower than this share, so that rounding does not look like progress. */
const LEAST_SPAN = 1e-4;

/** The best radius against work, on a log scale, in a range that also holds the radii of `levels`. */
export function staircase(improvements: Improvement[], evaluations: number, levels: number[]) {
  const radii = [...improvements.map(({ radius }) => radius), ...levels];
  const high = Math.max(...radii);
  const low = Math.min(...radii, (1 - LEAST_SPAN) * high);
  const began = Math.max(1, improvements[0]?.evaluations ?? 1);
  const decades = Math.max(1, Math.log10(evaluations / began));
  const x = (work: number) =>
    PLOT.left + ((PLOT.right - PLOT.left) * Math.log10(Math.max(1, work / began))) / decades;
  // The root gives room to the last small gains, which are those that pass a published radius.
  const y = (radius: number) =>
    PLOT.bottom - (PLOT.bottom - PLOT.top) * Math.sqrt((radius - low) / (high - low));
  const corners = improvements.map(({ evaluations: work, radius }, index) => {
    const [across, down] = [x(work).toFixed(1), y(radius).toFixed(1)];
    return index === 0 ? `M${across} ${down}` : `H${across}V${down}`;
  });
  const best = improvements.at(-1);
  const head = best && { x: x(evaluations), y: y(best.radius) };
  return { y, head, path: head ? `${corners.join("")}H${head.x.toFixed(1)}` : "" };
}
