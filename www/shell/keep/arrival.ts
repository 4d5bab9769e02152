import { DEFAULT_SETUP, type LinkFault, readLink, writeLink } from "../../link/link";
import { isOutdated } from "../../link/revision";
import type { Entry } from "../address";
import { merge, newWork, type Work } from "../work";
import type { Card, Shelf } from "./shelf";

/** `stored` says that the work was on the shelf. */
export type Arrival = { work: Work; stored: boolean } | { fault: LinkFault };

export const isBare = (hash: string) => hash.length <= 1;

/** Decides what an address opens. A link always wins: stored work only adds what the link has no room for. */
export async function arrive(entry: Entry, shelf: Shelf): Promise<Arrival> {
  const { hash, work: id } = entry;
  const plain = readLink(hash);
  const omitted = "fault" in plain && plain.fault.kind === "omitted" ? plain.fault.fingerprint : undefined;
  const sought = omitted ? holding(await shelf.cards(), omitted, entry) : id;
  const found = isBare(hash) ? (id ?? latest(await shelf.cards())) : sought;
  const stored = found ? await shelf.read(found) : undefined;
  if (stored && isBare(hash)) return { work: stored, stored: true };

  const link = omitted && stored ? readLink(hash, stored.setup.problem) : plain;
  if ("fault" in link) return link;
  if (stored && writeLink(stored.setup) === writeLink(link.setup))
    return { work: noted(stored, entry), stored: true };
  const work = newWork({ ...link, watched: true });
  // A reload may have come before the first save, but the history already knows the work by its id.
  return { work: noted(id && !stored ? { ...work, id } : work, entry), stored: false };
}

/** The tab's notes are never older than storage, and need none, but they have no layouts. */
function noted(work: Work, { pausedAt, furthest, winner, sight = work.sight }: Entry): Work {
  // Outdated work cannot be replayed to the noted step.
  if (isOutdated(work.setup) && work.at?.live) return work;
  const at = pausedAt && pausedAt.step !== work.at?.step ? pausedAt : work.at;
  return merge(work, { ...work, at, furthest: furthest ?? work.furthest, winner, sight });
}

/** Someone who went back to the default run has started afresh. */
function latest(cards: Card[]): string | undefined {
  const card = cards.find(({ summary }) => !summary?.watched);
  return card?.address === writeLink(DEFAULT_SETUP) ? undefined : card?.id;
}

function holding(cards: Card[], problem: string, { work, hash }: Entry): string | undefined {
  const fitting = cards.filter(({ fingerprint }) => fingerprint === problem);
  return (
    fitting.find(({ id }) => id === work) ??
    fitting.find(({ address }) => address === hash) ??
    fitting[0]
  )?.id;
}
