import type { Balance, BalanceChoice, RunInfo, Setup } from "#wasm/quasipack.js";
import type { View } from "../../player/types";
import { shownBest } from "../../stage/shot";
import { pointAt, rowsOf } from "./rows";

/** The setup of a new run from the layout on show. Its edits are in the layout now, so it has none. */
export function fromLayout(view: View, showBest: boolean, name: string): Setup {
  return {
    ...view.setup,
    problem: { kind: "file", name, text: layoutCsv(view, showBest) },
    dim: undefined,
    mass: undefined,
    balance: asChoice(view.info.balance),
    radius: view.info.trace ? String(view.frame.scene.container) : goalRadius(view.setup, view.frame.step),
    edits: undefined,
  };
}

/** JavaScript writes a number in as many digits as read back to the same bits. */
function layoutCsv(view: View, showBest: boolean): string {
  const { dim, centres } = view.frame.scene;
  const shown = shownBest(view.frame, showBest)?.centres ?? centres;
  const { length, mass } = view.info.units;
  const axes = ["x", "y", "z"].slice(0, dim).map((axis) => titled(axis, length));
  const header = ["label", titled("radius", length), titled("mass", mass), ...axes];
  const labels = new Map(view.info.items.map(({ id, label }) => [id, label]));
  const lines = rowsOf(view).map(({ id, radius, mass, index }) => [
    quoted(labels.get(id) || String(id)),
    radius,
    mass ?? "",
    ...pointAt(shown, index).slice(0, dim),
  ]);
  return [header, ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

/** The items alone. Those without a label keep their numbers as one. */
export function itemsCsv({ items, units }: RunInfo): string {
  const header = ["label", titled("radius", units.length), titled("mass", units.mass)];
  const lines = items.map(({ id, label, radius, mass }) => [quoted(label || String(id)), radius, mass ?? ""]);
  return [header, ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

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
