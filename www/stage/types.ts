import type { ReadonlySignal } from "@preact/signals";
import type { Player, Source } from "../player/types";
import type { Focus } from "./focus";

/** What can be switched on and off, in the legend's order. */
export const LAYERS = [
  "pain",
  "gap",
  "overlaps",
  "shares",
  "spaces",
  "jump",
  "forces",
  "centroid",
  "tabu",
  "labels",
] as const;
export type Layer = (typeof LAYERS)[number];
export type Layers = Readonly<Record<Layer, boolean>>;

export type Editor = Pick<Player, "preview" | "edit" | "pause">;

export interface StageProps {
  source: Source;
  layers: ReadonlySignal<Layers>;
  /** Whether to show the best certified layout instead of the live one. */
  showBest: ReadonlySignal<boolean>;
  /** Thick lines and large labels, for a projector. */
  bold?: boolean;
  /** Without these, the stage only shows. */
  focus?: Focus;
  editor?: Editor;
}
