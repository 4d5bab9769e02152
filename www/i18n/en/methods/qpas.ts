import { amount, brief } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../subject";
import type { MethodStrings } from "./types";

export const qpas = {
  name: "QPAS",
  title: "Quasi-physical search with action spaces",
  summary: "Elastic discs push apart. When they jam, the most squeezed one jumps into a free rectangle.",
  about(subject) {
    const { item, items } = nouns(subject);
    return {
      lines: [
        "take the next of m layouts, random at first",
        `push: overlapping ${items} move apart`,
        subject.balance ? "pull the centroid to the centre" : "pull: not needed without a balance rule",
        subject.balance ? "fine-tune: push and pull at once" : "fine-tune: push out the last traces",
        "no energy left? it fits; stuck? next layout",
        "keep the round's least squeezed layout",
        "square the circles, list the free rectangles",
        `move the ${item} in most pain into one; go to 2`,
      ],
      glossary: {
        pain: `How squeezed a ${item} is for its size: the energy of its overlaps, over its radius squared.`,
        stuck:
          "QPAS's forces have all but stopped lowering the energy. They are not its gradient, so this need not be a true local minimum. The Why stuck tab finds out.",
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} these forces no longer lower the ${term("energy", "energy")}, ${brief(level)}. Other forces might.`,
      },
    };
  },
} satisfies MethodStrings;
