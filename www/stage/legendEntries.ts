import type { View } from "../player/types";
import { LAYERS, type Layer } from "./types";

/** What a layer shows in one run. The layer of landing places holds action spaces or else vacant points. */
export type Entry = Layer | "vacantPoints";

export const layerOf = (entry: Entry): Layer => (entry === "vacantPoints" ? "spaces" : entry);

/** The marks that this run can draw, in the legend's order. */
export function entriesOf({ info: { marks }, frame: { scene } }: View): Entry[] {
  const possible: Partial<Record<Entry, boolean>> = {
    shares: scene.dim === 2 && marks.includes("shares"),
    vacantPoints: marks.includes("vacantPoints"),
    jump: marks.includes("jumps"),
    centroid: scene.centroid !== undefined,
    tabu: marks.includes("tabu"),
  };
  const landing: Entry = marks.includes("spaces") ? "spaces" : "vacantPoints";
  return LAYERS.map((layer) => (layer === "spaces" ? landing : layer)).filter(
    (entry) => possible[entry] ?? true,
  );
}
