/** Work that another revision of its method made cannot be replayed. It becomes a run of today's search. */

import type { Balance, Change, Edit, Setup } from "#wasm/quasipack.js";
import { pointAt } from "../debug/inspect/rows";
import type { Checkpoint } from "../engine/protocol";
import { renewed } from "../link/revision";
import type { Bookmark, Player, View } from "../player/types";
import { setupsFrom, storedIn } from "./stored";

type Trier = Pick<Player, "view" | "failure" | "load" | "pause" | "seek" | "setEdits">;

/** It opens on its stored live layout. Without one, its problem and edits run anew. */
export type Outcome = "live" | "anew";

export interface Renewal {
  bookmark: Bookmark;
  outcome: Outcome;
  /** The rule that the run had. */
  balance?: Balance;
}

/** It tries runs on the player, so the caller must load the one that comes of it. */
export async function renew(old: Bookmark, player: Trier): Promise<Renewal> {
  player.pause();
  const [setup, stored] = [renewed(old.setup), storedIn(old)];
  const begun = await tryOut(setup, player);
  const balance = begun?.info.balance;
  const onLayout = stored && (await goOn(setup, stored, balance, player));
  if (onLayout) return { bookmark: { ...onLayout, sight: old.sight }, outcome: "live", balance };
  const edits = begun && setup.edits && (await withinReach(setup, player));
  const at = old.at && { step: old.at.step };
  return {
    bookmark: { setup: edits ? { ...setup, edits } : setup, at, sight: old.sight },
    outcome: "anew",
    balance,
  };
}

async function tryOut(setup: Setup, player: Trier): Promise<View | undefined> {
  return (await player.load(setup)) || player.failure.value ? undefined : player.view.value;
}

/** A run keeps its best through an edit. So it starts on the stored best, and one edit takes it to the live layout. */
async function goOn(
  setup: Setup,
  at: Checkpoint,
  balance: Balance | undefined,
  player: Trier,
): Promise<Bookmark | undefined> {
  const later = laterEdits(setup, at.step);
  if (!later) return undefined;
  const bests = at.best === at.live ? [] : setupsFrom({ setup, at }, "best", balance);
  for (const [index, fromLive] of setupsFrom({ setup, at }, "live", balance).entries()) {
    const live = await tryOut(fromLive, player);
    if (!live) continue;
    const fromBest = bests[index];
    // A count goes on from the fullest layout, as the live one has an item more than fits.
    if (setup.howMany && fromBest) return { setup: fromBest, at: { step: 0 } };
    const best = fromBest && (await tryOut(fromBest, player));
    if (!best || !holdsBest(best, live)) return { setup: withEdits(fromLive, later), at: { step: 0 } };
    const edits = [{ step: 0, changes: movesTo(live) }, ...shifted(later, 1)];
    return { setup: withEdits(best.setup, edits), at: { step: 1 } };
  }
  return undefined;
}

/** Counted from `step`. Undefined if they name items by numbers that a stored layout no longer has. */
function laterEdits({ edits = [] }: Setup, step: number): Edit[] | undefined {
  const later = edits.filter((edit) => edit.step >= step);
  const renumbers = (edit: Edit) => edit.step < step && edit.changes.some(({ kind }) => kind === "remove");
  return later.length > 0 && edits.some(renumbers) ? undefined : shifted(later, -step);
}

const holdsBest = (best: View, live: View) =>
  best.frame.best !== undefined && JSON.stringify(best.info.items) === JSON.stringify(live.info.items);

const movesTo = ({ info, frame }: View): Change[] =>
  info.items.flatMap(({ id, pin }, index) =>
    pin ? [] : { kind: "move", item: id, to: pointAt(frame.scene.centres, index) },
  );

/** Today's search may end before an edit's step. That edit then follows its last step, so that none is lost. */
async function withinReach(setup: Setup, player: Trier): Promise<Edit[]> {
  let edits = setup.edits ?? [];
  await player.load(setup);
  for (const index of edits.keys()) {
    const step = edits[index]?.step ?? 0;
    if (!(await player.seek(step))) break;
    const early = step - (player.view.value?.frame.step ?? step);
    if (early === 0) continue;
    edits = [...edits.slice(0, index), ...shifted(edits.slice(index), -early)];
    await player.setEdits(edits);
  }
  return edits;
}

const shifted = (edits: Edit[], by: number) => edits.map((edit) => ({ ...edit, step: edit.step + by }));

const withEdits = (setup: Setup, edits: Edit[]) => (edits.length > 0 ? { ...setup, edits } : setup);
