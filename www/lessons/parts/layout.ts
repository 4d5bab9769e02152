import type { Scene, Setup } from "#wasm/quasipack.js";
import type { Circle } from "../../stage/geometry";

export type Row = [radius: number, x: number, y: number];

export const discsFrom = (rows: Row[]): Circle[] => rows.map(([r, x, y]) => ({ r, x, y }));

export const discsOf = ({ radii, centres }: Scene): Circle[] =>
  Array.from(radii, (r, index) => ({ r, x: centres[3 * index] ?? 0, y: centres[3 * index + 1] ?? 0 }));

export type Rules = Partial<Omit<Setup, "problem">>;

/** A run that starts from these discs. They go in as a file, so that a link can hold them. */
export function setupFrom(discs: Circle[], rules: Rules): Setup {
  const text = `radius,x,y\n${discs.map(({ r, x, y }) => `${r},${x},${y}\n`).join("")}`;
  return {
    problem: { kind: "file", name: "lesson.csv", text },
    method: "qpcfa",
    seed: "1",
    settings: {},
    ...rules,
  };
}
