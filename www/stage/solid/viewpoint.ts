import { type Signal, signal } from "@preact/signals";
import { type Camera, FITTED } from "../camera";
import type { Focus } from "../focus";
import type { Orbit } from "./space";

/** All that the user steers on one solid stage. */
export interface Viewpoint {
  camera: Signal<Camera>;
  orbit: Signal<Orbit>;
  cut: Signal<number>;
}

export function createViewpoint({ orbit, cut }: Focus): Viewpoint {
  return { camera: signal(FITTED), orbit, cut };
}
