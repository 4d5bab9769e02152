import { DEFAULT_SETUP, writeLink } from "../../link/link";
import { byProblem, type Card, type Shelf, type Summary, summarise } from "./shelf";

export type Listed = Card & { summary: Summary };

/** The stored runs of each problem, newest first, but for the one on show and those that add nothing. */
export async function listRecent(shelf: Shelf, onShow: string): Promise<Listed[][]> {
  const cards = (await Promise.all((await shelf.cards()).map((card) => withSummary(card, shelf)))).flat();
  const isWorthwhile = (card: Listed, rank: number) => {
    const { furthest, raced } = card.summary;
    const isUntouched = card.address === writeLink(DEFAULT_SETUP) && !furthest && !raced;
    const isOutdone = cards.some(
      (other, place) => covers(other, card) && (place < rank || !covers(card, other)),
    );
    return card.id !== onShow && !isOutdone && !isUntouched;
  };
  return byProblem(cards.filter(isWorthwhile));
}

/** Whether the first has all that the second has. */
function covers(first: Listed, second: Listed): boolean {
  const { furthest, raced = Infinity } = first.summary;
  const other = second.summary;
  const isAhead = furthest >= other.furthest && raced <= (other.raced ?? Infinity);
  return first.address === second.address && isAhead;
}

/** A card of version 1 has none. */
async function withSummary(card: Card, shelf: Shelf): Promise<Listed[]> {
  if (card.summary) return [{ ...card, summary: card.summary }];
  const work = await shelf.read(card.id);
  return work ? [{ ...card, summary: summarise({ ...work, furthest: work.at?.step }) }] : [];
}
