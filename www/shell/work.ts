/** The workbench's one state. The address, the history and storage all hold this, or a part of it. */

import type { Setup } from "#wasm/quasipack.js";
import type { Sized } from "../i18n/sizes";
import { revisionOf } from "../link/revision";
import type { Bookmark, View } from "../player/types";
import { type Result, scoreOf } from "../race/result";

/** A run, and how far the user has got with it. Its setup never changes: another setup is other work. */
export interface Work extends Bookmark {
  id: string;
  /** The last step that the run has reached. A replay to it brings back the timeline and the best layout. */
  furthest?: number;
  /** What a list can say of the run without replaying it. */
  found?: Found;
  /** The best run of the races that began here. */
  winner?: Winner;
  /** A link that the user has not changed. */
  watched?: boolean;
  /** Its step limit only marks where a known result lies, and binds no later run. */
  replayed?: boolean;
}

export interface Found {
  items: number;
  dim: number;
  radius?: number;
  /** How its radius is put to the user. */
  sized?: Sized;
  /** How many fit, if that is its question. */
  count?: number;
}

export interface Winner extends Result {
  setup: Omit<Setup, "problem">;
  /** Of the search that won. No other can replay it. */
  revision?: number;
}

export function newWork(parts: Omit<Work, "id">): Work {
  return { ...parts, id: crypto.getRandomValues(new BigUint64Array(1)).join() };
}

/** The work at the frame on show. */
export function atView(work: Work, { frame: { step, digest, count }, timeline, info }: View): Work {
  const found = {
    items: info.items.length,
    dim: info.dim,
    radius: timeline.improvements.at(-1)?.radius,
    sized: { aspect: info.aspect, units: info.units },
    count: count && Math.max(count.found, work.found?.count ?? 0),
  };
  const at = step === work.at?.step ? work.at : { step, digest };
  return merge(work, { ...work, at, found, furthest: Math.max(step, timeline.end) });
}

/** The later of two states of one work, with whatever the earlier had found beyond it. */
export function merge(earlier: Work, later: Work): Work {
  const { furthest = 0, found } = (earlier.furthest ?? 0) > (later.furthest ?? 0) ? earlier : later;
  const best = ((later.at?.step ?? 0) >= furthest && later.at?.best) || earlier.at?.best || later.at?.best;
  const at = later.at && { ...later.at, best };
  return { ...later, at, furthest, found, winner: better(earlier.winner, later.winner) };
}

export function better(...winners: (Winner | undefined)[]): Winner | undefined {
  const standing = winners.flatMap((winner) =>
    winner && (winner.revision ?? 1) === revisionOf(winner.setup.method) ? winner : [],
  );
  return standing.toSorted((first, second) => scoreOf(first) - scoreOf(second))[0];
}

/** Whether one run can become the other in place, which spares the replay of what they share. */
export function differOnlyInEdits(first: Setup, second: Setup): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof Setup)[];
  return keys.every((key) => key === "edits" || first[key] === second[key]);
}

/** The work before its edit at this index, where a negative one counts from the last. */
export function beforeEdit({ setup, sight, replayed }: Work, index: number): Work | undefined {
  const edit = setup.edits?.at(index);
  const kept = setup.edits?.slice(0, index);
  const edits = kept?.length ? kept : undefined;
  return edit && newWork({ setup: { ...setup, edits }, at: { step: edit.step }, sight, replayed });
}
