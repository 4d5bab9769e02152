import { type Signal, signal } from "@preact/signals";
import type { Diagnosis, Scene, WayOut } from "#wasm/quasipack.js";
import type { Orbit, Selection } from "../player/types";

export type { Selection };

/** Off every axis, so that the container is seen to be a ball. */
export const FIRST_ORBIT: Orbit = { yaw: 0.5, pitch: 0.35 };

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
  /** How spheres are turned, and how much of them is cut away. */
  orbit: Signal<Orbit>;
  cut: Signal<number>;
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
    orbit: signal(FIRST_ORBIT),
    cut: signal(0),
  };
}
