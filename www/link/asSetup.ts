/** A run's items and rules, written as the parts of a setup. */

import type { Balance, BalanceChoice, Item, Point, RunInfo, Setup } from "#wasm/quasipack.js";
import { sizing, span } from "../i18n/sizes";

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
export function csvOf(items: (Item & { centre: Point | undefined })[], { dim, units }: RunInfo): string {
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
