import type { Balance, BalanceChoice, Item, Point, RunInfo, Setup } from "#wasm/quasipack.js";
import { sizing, span } from "../../i18n/sizes";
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

/** The items alone, with the centres of those that are pinned. */
export const itemsCsv = (info: RunInfo) =>
  csvOf(
    info.items.map((item) => ({ ...item, centre: item.pin })),
    info,
  );

/**
 * Items without a label keep their numbers as one. JavaScript writes a number in as many digits as read back to
 * the same bits.
 */
function csvOf(items: (Item & { centre: Point | undefined })[], { dim, units }: RunInfo): string {
  const axes = items.some(({ centre }) => centre) ? ["x", "y", "z"].slice(0, dim) : [];
  const hasPins = items.some(({ pin }) => pin);
  const hasColours = items.some(({ colour }) => colour);
  const header = [
    "label",
    titled(sizing({ units }), units.length),
    titled("mass", units.mass),
    ...axes.map((axis) => titled(axis, units.length)),
    ...(hasPins ? ["pinned"] : []),
    ...(hasColours ? ["colour"] : []),
  ];
  const lines = items.map(({ id, label, radius, mass, centre, pin, colour }) => [
    quoted(label || String(id)),
    span({ units }, radius),
    mass ?? "",
    ...axes.map((_, axis) => centre?.[axis] ?? ""),
    ...(hasPins ? [pin ? "yes" : ""] : []),
    ...(hasColours ? [quoted(colour ?? "")] : []),
  ]);
  return [header, ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

export const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

const titled = (name: string, unit: string) => (unit ? quoted(`${name} (${unit})`) : name);

/** A limit that came with a built-in problem would be lost with it. */
export function asChoice(balance: Balance | undefined): BalanceChoice | undefined {
  if (!balance || balance.kind === "centred") return undefined;
  const limit = String(balance.limit);
  return balance.kind === "offset"
    ? { kind: "offset", limit }
    : { kind: "unbalance", limit, omega: String(balance.omega) };
}

/** The radius that a run is asked to fit at a step, after any edits. */
export function goalRadius(setup: Setup, at: number): string | undefined {
  const made = (setup.edits ?? []).filter(({ step }) => step < at).flatMap(({ changes }) => changes);
  const wall = made.findLast((change) => change.kind === "wall");
  return wall ? String(wall.radius) : setup.radius;
}
