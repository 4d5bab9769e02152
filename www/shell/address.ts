/** The address bar, and the notes that each entry of the tab's history keeps through a reload. */

import type { Checkpoint } from "../engine/protocol";

const VERSION = 1;

interface Notes {
  /** The id of the stored work that the entry shows. */
  work?: string;
  /** Where its run was paused. It needs no storage. */
  pausedAt?: Pick<Checkpoint, "step" | "digest">;
}

export type Entry = Notes & { hash: string };

export const readEntry = (): Entry => ({ ...readNotes(), hash: location.hash });

function readNotes(): Notes {
  return history.state?.version === VERSION ? history.state : {};
}

export function note(changes: Notes): void {
  const notes = { ...readNotes(), ...changes, version: VERSION };
  // Browsers ration these calls.
  if (JSON.stringify(notes) !== JSON.stringify(history.state)) history.replaceState(notes, "");
}

/** Shows a new run, which Back leaves again. */
export function pushAddress(hash: string): void {
  if (hash === location.hash) history.replaceState(null, "");
  else history.pushState(null, "", hash);
}

export function replaceAddress(hash: string): void {
  history.replaceState({ ...readNotes(), pausedAt: undefined, version: VERSION }, "", hash);
}
