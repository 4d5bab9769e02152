/** What a change of setup keeps of the run before it, and what it must drop. */

import type { RunInfo, Setup } from "#wasm/quasipack.js";
import { changesItems } from "../controls/edits";
import { withItems } from "../debug/inspect/editedItems";
import type { Work } from "./work";

export interface Dropped {
  /** Whether edits to the items have become a part of the problem. */
  keptItems: boolean;
  /** The other edits, which belong to the very run that they were made in. */
  edits: number;
  settings: number;
  steps: boolean;
  /** Edited items come without the problem's own layout, and with balance off without its masses. */
  layout: boolean;
  masses: boolean;
}

export type Revision = (setup: Setup) => Partial<Setup>;

/** The step from which on the items are as the edits leave them. Undefined if no edit changes them. */
export function itemsSettleAt({ edits }: Setup): number | undefined {
  const last = edits?.findLast(({ changes }) => changes.some(changesItems));
  return last && last.step + 1;
}

/** `edited` has the items as the edits leave them, where they are to be kept. */
export function revise(
  work: Work,
  revision: Revision,
  edited?: RunInfo,
): { setup: Setup; dropped?: Dropped } {
  const before = { ...work.setup, steps: work.replayed ? undefined : work.setup.steps };
  const base = edited ? withItems(before, edited) : before;
  const setup = { ...base, ...revision(base), edits: undefined };
  const isOtherGoal = goalOf(setup) !== goalOf(base);
  // A link's limit was set for the link's goal, and would cut the answer to another short.
  if (work.watched && isOtherGoal && setup.steps === base.steps) setup.steps = undefined;
  if (setup.problem !== base.problem) return { setup };

  const isOther = setup.method !== base.method || isOtherGoal;
  const lost = Object.keys(base.settings).filter((key) => !(key in setup.settings));
  const dropped = {
    edits: before.edits?.filter(({ changes }) => !changes.every(changesItems)).length ?? 0,
    settings: isOther ? lost.length : 0,
    steps: isOther && base.steps !== undefined && setup.steps === undefined,
    layout: edited?.given !== undefined,
    masses: edited !== undefined && base.balance?.kind === "off",
  };
  const keptItems = edited !== undefined;
  return Object.values(dropped).some(Boolean) ? { setup, dropped: { ...dropped, keptItems } } : { setup };
}

const goalOf = ({ radius, box, aspect, howMany = false }: Setup) =>
  JSON.stringify([radius, box, aspect, howMany]);
