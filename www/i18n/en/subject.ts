import type { RunInfo } from "#wasm/quasipack.js";

/** What is being packed. It decides the nouns, and whether there is a centroid to speak of. */
export type Subject = Pick<RunInfo, "dim" | "balance">;

const DISCS = { item: "disc", items: "discs", Item: "Disc", Items: "Discs", size: "area" };
const SPHERES = { item: "sphere", items: "spheres", Item: "Sphere", Items: "Spheres", size: "volume" };

export const nouns = ({ dim }: Subject) => (dim === 3 ? SPHERES : DISCS);
