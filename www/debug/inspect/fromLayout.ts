import type { Balance, BalanceChoice, Setup } from "#wasm/quasipack.js";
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
    radius: goalRadius(view),
    edits: undefined,
  };
}

/** JavaScript writes a number in as many digits as read back to the same bits. */
function layoutCsv(view: View, showBest: boolean): string {
  const { dim, centres } = view.frame.scene;
  const shown = shownBest(view.frame, showBest)?.centres ?? centres;
  const header = ["label", "radius", "mass", "x", "y", "z"].slice(0, 3 + dim);
  const lines = rowsOf(view).map(({ name, radius, mass, index }) => [
    `"${name.replaceAll('"', '""')}"`,
    radius,
    mass ?? "",
    ...pointAt(shown, index).slice(0, dim),
  ]);
  return [header, ...lines].map((cells) => `${cells.join(",")}\n`).join("");
}

/** A limit that came with a built-in problem would be lost with it. */
function asChoice(balance: Balance | undefined): BalanceChoice | undefined {
  if (!balance || balance.kind === "centred") return undefined;
  const limit = String(balance.limit);
  return balance.kind === "offset"
    ? { kind: "offset", limit }
    : { kind: "unbalance", limit, omega: String(balance.omega) };
}

function goalRadius({ setup, frame }: View): string | undefined {
  const made = (setup.edits ?? []).filter(({ step }) => step < frame.step).flatMap(({ changes }) => changes);
  const wall = made.findLast((change) => change.kind === "wall");
  return wall ? String(wall.radius) : setup.radius;
}
