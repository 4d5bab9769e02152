import { type Signal, signal } from "@preact/signals";
import { type Camera, FITTED } from "../camera";
import { FIRST_ORBIT, type Orbit } from "./space";

/** All that the user steers on one solid stage. */
export interface Viewpoint {
  camera: Signal<Camera>;
  orbit: Signal<Orbit>;
  cut: Signal<number>;
}

export function createViewpoint(): Viewpoint {
  return { camera: signal(FITTED), orbit: signal(FIRST_ORBIT), cut: signal(0) };
}
