import type { Timeline } from "#wasm/quasipack.js";

/** How far a curve is followed below its peak. Past that lies rounding noise. */
const MAX_DECADES = 24;

/** A run's history in powers of ten. What is zero, or too small to matter, sits at the floor. */
export interface Curves {
  steps: Float64Array;
  energyHigh: Float64Array;
  energyLow: Float64Array;
  offset: Float64Array;
  floor: number;
  top: number;
}

type Plotted = Pick<Timeline, "start" | "stride" | "energyHigh" | "energyLow" | "offset">;

/** The range also holds `level`, an energy that the plot will mark. */
export function curves({ start, stride, energyHigh, energyLow, offset }: Plotted, level = 0): Curves {
  const marked = Float64Array.of(level);
  const extents = [extent(energyLow, energyHigh), extent(offset, offset), extent(marked, marked)].filter(
    (found) => !!found,
  );
  const top = extents.length > 0 ? Math.max(...extents.map(({ high }) => high)) : 1;
  const floor = Math.min(top - 4, ...extents.map(({ low }) => low - 1));
  const logs = (values: Float64Array) => values.map((value) => Math.max(floor, Math.log10(value)));
  return {
    steps: offset.map((_, bucket) => start + bucket * stride),
    energyHigh: logs(energyHigh),
    energyLow: logs(energyLow),
    offset: logs(offset),
    floor,
    top,
  };
}

/** The whole decades that hold a quantity's positive values, if it has any. */
function extent(lows: Float64Array, highs: Float64Array) {
  const peak = Math.max(0, ...highs);
  if (peak === 0) return;
  const least = lows.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), peak);
  const high = Math.ceil(Math.log10(peak));
  return { low: Math.max(high - MAX_DECADES, Math.floor(Math.log10(least))), high };
}
