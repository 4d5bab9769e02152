/** The rows of events on the timeline. */

import type { Moment, Timeline } from "#wasm/quasipack.js";
import type { StepRange, View } from "../player/types";
import { along, holds } from "./range";

export type RowName = "jumps" | "stuck" | "tabu" | "bests" | "edits";

export interface Row {
  name: RowName;
  /** In order. With a `moment`, each is only the start of a bucket that holds one. */
  steps: number[];
  moment?: Moment;
}

/** The width that a row's path is drawn for. */
export const ROW_UNITS = 2000;

/** The rows that this run can have marks in. Folded into one, the later are drawn on top. */
export function rowsOf({ info, setup }: View, series: Timeline, whole: Timeline): Row[] {
  if (info.trace) return [];
  const counted = (name: "jumps" | "stuck" | "tabu", moment: Moment): Row => ({
    name,
    moment,
    steps: [...series[name]].flatMap((held, bucket) =>
      held > 0 ? series.start + bucket * series.stride : [],
    ),
  });
  const edits = (setup.edits ?? []).map(({ step }) => step + 1);
  const rows: (Row | false)[] = [
    counted("stuck", "stuck"),
    info.marks.includes("tabu") && counted("tabu", "tabu"),
    info.marks.includes("jumps") && counted("jumps", "jump"),
    { name: "bests", steps: whole.improvements.map(({ step }) => step) },
    edits.length > 0 && { name: "edits", steps: edits },
  ];
  return rows.filter((row) => row !== false);
}

/** A tick for each step in sight. */
export function ticks(steps: number[], range: StepRange): string {
  const places = steps.filter((step) => holds(range, step)).map((step) => ROW_UNITS * along(range, step));
  return [...new Set(places.map(Math.round))].map((x) => `M${x} 1v0.01`).join("");
}

/** The mark that a click means: the topmost of those under it, or else the nearest within reach. */
export function markAt(rows: Row[], step: number, reach: number): number | undefined {
  const covering = rows.findLast(({ steps }) => nearest(steps, step, reach / 3) !== undefined);
  return nearest(covering?.steps ?? rows.flatMap(({ steps }) => steps), step, reach);
}

export function nearest(steps: number[], step: number, reach: number): number | undefined {
  const distance = (other: number) => Math.abs(other - step);
  return steps.filter((other) => distance(other) <= reach).sort((a, b) => distance(a) - distance(b))[0];
}
