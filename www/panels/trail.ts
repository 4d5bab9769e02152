import type { Gate, Snapshot, Timeline } from "#wasm/quasipack.js";
import { descentBegan } from "./facts";

/** The gate's plot, in its own units. The gate's foot stays at one place, whatever its numbers. */
export const PLOT = { width: 160, height: 84, gateX: 116, gateY: 46 };

/** How many decades of energy lie between the gate's foot and the top. */
const DECADES_ABOVE = 7;
const MARGIN = 3;

/** The moves of one descent that were shown. The timeline's buckets soon grow longer than a descent. */
export interface Trail {
  began: number;
  points: [x: number, y: number][];
}

const within = (value: number, size: number) => Math.min(size - MARGIN, Math.max(MARGIN, value));

/** Both scales are logarithmic, and what lies beyond them stays at the edge. */
export function plotPoint(moves: number, energy: number, gate: Gate): [number, number] {
  const x = (PLOT.gateX * Math.log1p(moves)) / Math.log1p(gate.moves);
  const y = PLOT.gateY * (1 - Math.log10(energy / gate.energy) / DECADES_ABOVE);
  return [within(x, PLOT.width), within(y, PLOT.height)];
}

/** What the timeline knows of a descent that began out of sight. A bucket's least energy is its last. */
function unseen({ stride, energyLow }: Timeline, began: number, now: number, gate: Gate) {
  const first = Math.ceil(began / stride);
  const energies = energyLow.subarray(first, Math.floor(now / stride));
  return Array.from(energies, (energy, index) =>
    plotPoint((first + index + 1) * stride - 1 - began, energy, gate),
  );
}

/** Adds a frame to its descent's trail, or begins another. A point that would not show is left out. */
export function extend(trail: Trail | undefined, { frame, timeline }: Snapshot): Trail | undefined {
  const { gate, moves } = frame.search;
  if (!gate || frame.line === 0) return frame.phase === "verdict" ? trail : undefined;
  const [began, point] = [descentBegan(frame), plotPoint(moves, frame.scene.energy, gate)];
  const last = trail?.points.at(-1);
  // A point to the left of the last means that the run went back.
  if (!last || trail?.began !== began || point[0] < last[0])
    return { began, points: [...unseen(timeline, began, frame.step, gate), point] };
  const moved = Math.hypot(point[0] - last[0], point[1] - last[1]) > 0.25;
  return moved ? { began, points: [...trail.points, point] } : trail;
}
