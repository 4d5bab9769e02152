import { type Signal, signal } from "@preact/signals";
import type { Diagnosis, ItemId, Scene, WayOut } from "#wasm/quasipack.js";

/** An item by its id, or an action space by its rank from 1. */
export type Selection = { kind: "item"; id: ItemId } | { kind: "space"; rank: number };

/** What the user is looking into. The stage and the panels share it, and it outlasts a scrub. */
export interface Focus {
  selection: Signal<Selection | undefined>;
  /** Where the selected item has been lately, three numbers a point. */
  trail: Signal<Float64Array | undefined>;
  /** Whether overlaps that are too thin to see are exaggerated. */
  magnify: Signal<boolean>;
  /** Whether a drag on the stage moves items and the wall. */
  editing: Signal<boolean>;
  /** A scene to show instead of the frame's, while an edit is only tried. */
  preview: Signal<Scene | undefined>;
  /** Of the frame on show; undefined as soon as that changes. */
  diagnosis: Signal<Diagnosis | undefined>;
  /** The way out to draw as a ghost. */
  ghost: Signal<WayOut | undefined>;
}

export function createFocus(): Focus {
  return {
    selection: signal(undefined),
    trail: signal(undefined),
    magnify: signal(false),
    editing: signal(false),
    preview: signal(undefined),
    diagnosis: signal(undefined),
    ghost: signal(undefined),
  };
}
