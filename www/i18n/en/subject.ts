import type { RunInfo } from "#wasm/quasipack.js";
import { withUnit } from "../numbers";

/** What is being packed. It decides the nouns, the units, and whether there is a centroid to speak of. */
export type Subject = Pick<RunInfo, "dim" | "balance"> & Partial<Pick<RunInfo, "units">>;

const DISCS = { item: "disc", items: "discs", Item: "Disc", Items: "Discs", size: "area" };
const SPHERES = { item: "sphere", items: "spheres", Item: "Sphere", Items: "Spheres", size: "volume" };

export const nouns = ({ dim }: Subject) => (dim === 3 ? SPHERES : DISCS);

/** Writes a length in the subject's unit, in either language. */
export const lengths =
  ({ units }: Subject) =>
  (number: string) =>
    withUnit(number, units?.length ?? "");
