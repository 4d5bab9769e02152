import { amount, brief } from "../../../i18n/numbers";
import { Formula } from "../../parts/Formula";
import { Ink } from "../../parts/Prose";

/** A jump into the space of this rank, with the energy before it and after its descent. */
export interface Landing {
  rank: number;
  before: number;
  after: number;
}

interface Change {
  square: number;
  broken: number;
  made: number;
  total: number;
}

/** Nearer than this, two descents have ended in one valley. */
const SAME_VALLEY = 0.02;

export function trendOf({ before, after }: Landing) {
  if (Math.abs(after / before - 1) < SAME_VALLEY) return "same";
  return after < before ? "better" : "worse";
}

export const bestOf = (landings: Landing[]) => landings.reduce((a, b) => (b.after < a.after ? b : a));

export const en = {
  title: "Squaring the circles",
  summary: "Gaps between circles are hard to list. Gaps between squares are easy.",
  intro:
    "Where should a disc jump to? Your eye finds the gaps at once, but to a program they are awkward, curved shapes. QPAS, the newest of the papers’ methods, cheats: it pretends that everything is square.",
  squaring: (side: number) => (
    <>
      The container becomes two crossed rectangles. Each disc becomes a square of side{" "}
      <Formula tex={`${side.toFixed(2)}\\,r`} />, halfway between the square inside it and the square around
      it.
    </>
  ),
  splitting: (
    <>
      An <Ink tone="space">action space</Ink> is an empty rectangle that cannot grow in any direction. At
      first there are just those two. A square breaks each space that it lands on, and leaves up to four: the
      parts to its left, to its right, above and below it. A part that lies inside another space is dropped.
    </>
  ),
  build: {
    ask: "The dashed circles are the last lesson’s stuck layout. Square them one at a time, and watch the spaces split.",
    add: "Add a square",

    response: ({ square, broken, made, total }: Change, isLast: boolean) =>
      `Square ${square} broke ${amount(broken, "space")} and left ${made} in their place, which makes ${total}. ${
        isLast
          ? "That is the whole list, and it took only comparisons of edges."
          : "Spaces may overlap each other."
      }`,
  },
  ranking: (
    <>
      The spaces are ranked by <dfn>vacancy</dfn>. The short side counts first, and the long side only breaks
      ties: a long, thin slot is no use to a disc.
    </>
  ),
  jump: {
    ask: "The violet square is the disc in most pain. Pick a space for it, here or in the figure, and let it jump to the middle of that space.",
    rank: "Space",
    go: "Jump",
    response(landing: Landing, all: Landing[]) {
      const [{ rank, before, after }, best] = [landing, bestOf(all)];
      const verdict = {
        better: `Space ${rank} led to a deeper valley: the energy fell from ${brief(before)} to ${brief(after)}.`,
        same: `From space ${rank} the layout settled at ${brief(after)}, about where it began.`,
        worse: `Space ${rank} made things worse: the energy rose from ${brief(before)} to ${brief(after)}.`,
      }[trendOf(landing)];
      if (all.length === 1) return `${verdict} Can another space do better?`;
      return `${verdict} Your best so far is space ${best.rank}, with ${brief(best.after)}.`;
    },
  },
  outro:
    "Squares are only a sketch of circles: some spaces even poke out through the real wall. That does little harm, since rolling downhill mends a rough landing. But the ranking is only a guess, so in each round QPAS tries the top two spaces, and some at random too.",
  squares: "Squares",
  spaces: "Spaces",
  space: (rank: number) => `Space ${rank}`,
  energy: "Energy",
  picture: (squares: number, spaces: number) =>
    `The squared container, with ${amount(squares, "square")} and ${spaces} action spaces.`,
  captions: {
    squares: "Spaces are teal, numbered by rank. Pick one to outline it.",
    jump: "Circles again. Move a slider to get the squares back.",
  },
};
