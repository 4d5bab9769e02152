import type { Diagnosis, RunInfo, Scene } from "#wasm/quasipack.js";
import type { View } from "../player/types";
import { separationsOf } from "./apart";
import { depthsInWall } from "./shape";
import { WALL } from "./shot";
import { between, lengthOf, pointsOf } from "./solid/space";

/** The view with another scene in its frame's place, and nothing of what the method was doing. */
export function withScene(view: View, scene: Scene): View {
  const search = { ...view.frame.search, spaces: undefined, tabu: [] };
  return { ...view, dwell: 0, frame: { ...view.frame, phase: "edit", line: 0, events: [], search, scene } };
}

/** The copy that a diagnosis describes. A certified layout is its own, and keeps its seal. */
export function relaxedView(view: View, diagnosis: Diagnosis): View {
  const { phase, best, scene } = view.frame;
  const { container, verdict, relaxed } = diagnosis;
  if (phase === "done" && verdict.kind === "valid" && best?.radius === container) return view;
  const centres = Float64Array.from(relaxed.flat());
  return withScene(view, {
    ...scene,
    container,
    sides: scene.sides.map((side) => (side * container) / scene.container),
    centres,
    contacts:
      verdict.kind === "valid"
        ? new Float64Array()
        : contactsAmong({ ...scene, centres, container }, view.info),
    forces: new Float64Array(centres.length),
    pain: new Float64Array(relaxed.length),
    energy: diagnosis.relaxedEnergy,
    centroid: undefined,
  });
}

/** As a scene lists them. Under the gradient, each item feels the whole depth. */
function contactsAmong(scene: Scene, info: RunInfo): Float64Array {
  const { centres, radii, container } = scene;
  const { gap, wallGap, aspect } = info;
  const items = pointsOf(centres).map((centre, index) => ({ ...centre, index, r: radii[index] ?? 0 }));
  const contacts: number[] = [];
  const note = (first: number, second: number, depth: number) =>
    depth > 0 && contacts.push(first, second, depth, depth);
  // From left to right, so that each item meets only those that begin before it ends.
  items.sort((a, b) => a.x - a.r - (b.x - b.r));
  for (const [place, item] of items.entries()) {
    for (const depth of depthsInWall(item, item.r + wallGap, container, aspect))
      note(item.index, WALL, depth);
    for (let next = place + 1; next < items.length; next++) {
      const other = items[next];
      if (!other || other.x - other.r >= item.x + item.r + gap) break;
      const depth = item.r + other.r + gap - lengthOf(between(item, other));
      note(Math.min(item.index, other.index), Math.max(item.index, other.index), depth);
    }
  }
  for (const { discs, lacks } of separationsOf(info, scene)) note(...discs, lacks);
  return Float64Array.from(contacts);
}
