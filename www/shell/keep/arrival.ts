import { DEFAULT_SETUP, type LinkFault, readLink, writeLink } from "../../link/link";
import type { Bookmark } from "../../player/types";
import type { Entry } from "../address";
import type { Card, Shelf } from "./shelf";

/** What to open, and the stored work that it goes on with. */
export type Arrival = { bookmark: Bookmark; card?: Card } | { fault: LinkFault };

export const isBare = (hash: string) => hash.length <= 1;

/** Decides what an address opens. A link always wins: stored work only adds what the link has no room for. */
export async function arrive({ hash, work, pausedAt }: Entry, shelf: Shelf): Promise<Arrival> {
  const plain = readLink(hash);
  const omitted = "fault" in plain && plain.fault.kind === "omitted" ? plain.fault.fingerprint : undefined;
  const cards = isBare(hash) || work || omitted ? await shelf.cards() : [];
  const card = isBare(hash) ? latest(cards) : named(cards, work, omitted);
  const stored = card && (await shelf.read(card.id));
  if (stored && isBare(hash)) return { bookmark: stored, card };

  const link = omitted && stored ? readLink(hash, stored.setup.problem) : plain;
  if ("fault" in link) return link;
  const isStored = stored && card.address === hash;
  const { setup, at } = isStored ? stored : link;
  // The history's note is never older than the stored step, but it has no layouts.
  const bookmark = { setup, at: pausedAt && pausedAt.step !== at?.step ? pausedAt : at };
  return { bookmark, card: isStored ? card : undefined };
}

/** Someone who went back to the default run has started afresh. */
const latest = ([card]: Card[]) => (card?.address === writeLink(DEFAULT_SETUP) ? undefined : card);

function named(cards: Card[], work: string | undefined, omitted: string | undefined): Card | undefined {
  const fitting = omitted ? cards.filter(({ fingerprint }) => fingerprint === omitted) : cards;
  return fitting.find(({ id }) => id === work) ?? (omitted ? fitting[0] : undefined);
}
