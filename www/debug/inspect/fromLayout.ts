import type { Setup } from "#wasm/quasipack.js";
import { asChoice, csvOf, goalRadius } from "../../link/asSetup";
import type { View } from "../../player/types";
import { shownBest } from "../../stage/shot";
import { pointAt } from "./rows";

/** The setup of a new run from the layout on show. Its edits are in the layout now, so it has none. */
export function fromLayout(view: View, showBest: boolean, name: string): Setup {
  return {
    ...view.setup,
    problem: { kind: "file", name, text: layoutCsv(view, showBest) },
    dim: undefined,
    mass: undefined,
    balance: asChoice(view.info.balance),
    ...goalOf(view),
    howMany: undefined,
    edits: undefined,
  };
}

/** A box stays as it was typed until an edit moves its wall. From then on it is a shape and a size. */
function goalOf({ setup, info, frame }: View): Pick<Setup, "radius" | "box" | "aspect"> {
  const radius = info.trace ? String(frame.scene.container) : goalRadius(setup, frame.step);
  if (setup.box && radius === undefined) return {};
  return { radius, box: undefined, aspect: setup.box ?? setup.aspect ?? info.aspect?.map(String) };
}

/** While the run counts how many fit, the best layout has only the scene's first items. */
function layoutCsv({ info, frame }: View, showBest: boolean): string {
  const { centres } = shownBest(frame, showBest) ?? frame.scene;
  const { ids, radii, masses } = frame.scene;
  const known = new Map(info.items.map((item) => [item.id, item]));
  const items = Array.from(ids.subarray(0, centres.length / 3), (id, index) => {
    const { label = "", colour, pin, mass } = known.get(id) ?? {};
    return {
      id,
      label,
      colour,
      pin,
      radius: radii[index] ?? 0,
      mass: masses[index] ?? mass,
      centre: pointAt(centres, index),
    };
  });
  return csvOf(items, info);
}
