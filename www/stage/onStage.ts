import type { Best, Frame, Point, Scene } from "#wasm/quasipack.js";
import type { View } from "../player/types";
import { shownBest } from "./shot";

/** The best layout, while it hides a search that is still going. At a run's end the two are the same. */
export const bestOverLive = ({ best, end }: Frame, showBest: boolean) =>
  showBest && !end ? best : undefined;

/** A container that is measured afresh may differ from the certified one by this share, through rounding. */
const ROUNDING = 1e-14;

/** Whether the stage shows the best layout, which the live one itself is where a run begins from it. */
export function isBestOnStage(frame: Frame, showBest: boolean): boolean {
  const { best, scene } = frame;
  if (!best) return false;
  const sameWall = Math.abs(scene.container - best.radius) <= ROUNDING * best.radius;
  const sameItems = best.centres.length === scene.centres.length;
  const isLive = sameWall && sameItems && best.centres.every((value, at) => value === scene.centres[at]);
  return isLive || shownBest(frame, showBest) !== undefined;
}

/** The view with the layout that the stage shows, so that figures read from it are of that layout. */
export function onStage(view: View, showBest: boolean): View {
  const { frame } = view;
  const best = bestOverLive(frame, showBest);
  if (!best) return view;
  const search = { ...frame.search, tabu: [], spaces: undefined };
  return { ...view, frame: { ...frame, search, scene: sceneOf(best, frame.scene) } };
}

/** A certified layout has no overlap, and so no force and no pain. It may have only the scene's first items. */
function sceneOf({ radius, centres, offset = 0 }: Best, live: Scene): Scene {
  const placed = (values: Float64Array) => values.subarray(0, centres.length / 3);
  const masses = placed(live.masses);
  return {
    ...live,
    container: radius,
    sides: live.sides.map((side) => (side * radius) / live.container),
    ids: placed(live.ids),
    radii: placed(live.radii),
    masses,
    pinned: placed(live.pinned),
    centres,
    forces: new Float64Array(centres.length),
    pain: new Float64Array(centres.length / 3),
    contacts: new Float64Array(),
    energy: 0,
    centroid: live.centroid && { ...live.centroid, at: centroidOf(centres, masses), offset },
  };
}

function centroidOf(centres: Float64Array, masses: Float64Array): Point {
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  const along = (axis: number) =>
    masses.reduce((sum, mass, item) => sum + mass * (centres[3 * item + axis] ?? 0), 0) / total;
  return [along(0), along(1), along(2)];
}
