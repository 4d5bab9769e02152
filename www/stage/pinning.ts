import type { Change } from "#wasm/quasipack.js";
import type { Selection, View } from "../player/types";
import { shownBest } from "./shot";
import { pointAt } from "./solid/space";

type Toggle = Extract<Change, { kind: "pin" | "unpin" }>;

/** The edit that pins the selected item where the stage shows it, or frees it. */
export function pinToggle(view?: View, selection?: Selection, showBest = false): Toggle | undefined {
  if (!view || view.info.trace || selection?.kind !== "item") return undefined;
  const { scene } = view.frame;
  const { centres } = shownBest(view.frame, showBest) ?? scene;
  const index = scene.ids.indexOf(selection.id);
  if (index < 0 || 3 * index >= centres.length) return undefined;
  if (scene.pinned[index]) return { kind: "unpin", item: selection.id };
  const { x, y, z } = pointAt(centres, index);
  return { kind: "pin", item: selection.id, at: [x, y, z] };
}
