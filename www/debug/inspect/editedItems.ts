import type { Change, RunInfo, Setup } from "#wasm/quasipack.js";
import { changesItems } from "../../controls/edits";
import { problemName } from "../../export/names";
import { asChoice, itemsCsv } from "../../link/asSetup";

const EDITED = "-edited";

/** What its edits do to the items, pins included, in order. */
export const itemChanges = ({ edits = [] }: Setup): Change[] =>
  edits.flatMap(({ changes }) => changes.filter(changesItems));

/** The setup with the items of an edited run as its problem. */
export function withItems(setup: Setup, info: RunInfo): Setup {
  const name = setup.problem.kind === "instance" ? setup.problem.name : problemName(setup.problem);
  return {
    ...setup,
    problem: { kind: "file", name: name.endsWith(EDITED) ? name : name + EDITED, text: itemsCsv(info) },
    dim: info.dim === 3 ? "3" : undefined,
    mass: undefined,
    balance: asChoice(info.balance) ?? setup.balance,
    apart: apartAmong(setup, info),
    start: undefined,
  };
}

/** A distance to an item that was removed goes with that item. */
function apartAmong({ apart }: Setup, { items }: RunInfo): Setup["apart"] {
  const names = new Set(items.map(({ id, label }) => label || String(id)));
  const kept = apart?.filter(({ first, second }) => names.has(first.trim()) && names.has(second.trim()));
  return kept?.length ? kept : undefined;
}
