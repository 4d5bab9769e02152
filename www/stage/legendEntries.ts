import type { RunInfo } from "#wasm/quasipack.js";
import type { View } from "../player/types";
import type { Focus } from "./focus";
import { LAYERS, type Layer } from "./types";

/** What a layer shows in one run. The layer of landing places holds action spaces or else vacant points. */
export type Entry = Layer | "vacantPoints";

export const layerOf = (entry: Entry): Layer => (entry === "vacantPoints" ? "spaces" : entry);

/** The marks that this run can draw, in the legend's order. */
export function entriesOf({ info: { marks, gap }, frame: { scene } }: View): Entry[] {
  const possible: Partial<Record<Entry, boolean>> = {
    gap: gap > 0,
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

/** The marks of the problem's own rules. They have no switch, since a layout makes no sense without them. */
const RULE_MARKS = ["pin", "keepOut", "wallGap", "apart"] as const;
export type RuleMark = (typeof RULE_MARKS)[number];

export function ruleMarksOf({ items, wallGap, apart }: RunInfo): RuleMark[] {
  const shown: Record<RuleMark, boolean> = {
    pin: items.some(({ pin, mass }) => pin && mass),
    keepOut: items.some(({ pin, mass }) => pin && !mass),
    wallGap: wallGap > 0,
    apart: apart.length > 0,
  };
  return RULE_MARKS.filter((mark) => shown[mark]);
}

/** The debugger's marks. They come and go with the focus, and have no switch. */
const FOCUS_MARKS = ["chains", "rattlers", "holes", "holeSpaces", "ghost", "magnified", "trail"] as const;
export type FocusMark = (typeof FOCUS_MARKS)[number];

/** All that a relaxed copy has of the layers, since no method is at work on it. */
export const RELAXED_ENTRIES: Entry[] = ["gap", "overlaps", "labels"];

export function focusMarksOf({ diagnosis, ghost, magnify, selection, trail }: Focus): FocusMark[] {
  const { chains = [], rattlers = [], holes = [] } = (ghost.value ? undefined : diagnosis.value) ?? {};
  const shown: Record<FocusMark, unknown> = {
    chains: chains.length,
    rattlers: rattlers.length,
    holes: holes.length,
    holeSpaces: holes.some(({ space }) => space),
    ghost: ghost.value,
    magnified: magnify.value,
    trail: selection.value?.kind === "item" && trail.value,
  };
  return FOCUS_MARKS.filter((mark) => shown[mark]);
}
