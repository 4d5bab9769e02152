import { amount, brief } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { acrossWall } from "../narration";
import { hasPins, lengths, nouns } from "../subject";
import type { MethodStrings } from "./types";

const energy = term("energy", "energy");
const centroid = term("centroid", "centroid");

export const qpcfa = {
  name: "QPCFA",
  title: "Quasi-physical search, coarse then fine",
  summary:
    "Push and pull take turns, then work at once. From the two best layouts, the most squeezed disc jumps to vacant points.",
  about(subject) {
    const { item, items, Items } = nouns(subject);
    const length = lengths(subject);
    return {
      lines: [
        "take the next of the random layouts",
        `coarse: push overlapping ${items} apart`,
        subject.balance ? "coarse: pull the centroid in; go to 2" : "coarse: nothing to pull; go to 2",
        subject.balance ? "fine: push and pull at once" : "fine: push out the last traces",
        "no energy left? it fits; else next layout",
        "keep the round's best layouts",
        `${item} in most pain → vacant point; go to 2`,
      ],
      stages: [
        { name: "coarse", concept: "coarse", phases: ["push", "pull"] },
        { name: "fine", concept: "fine", phases: ["fine"] },
      ],
      glossary: {
        round: "A batch of layouts that are relaxed in turn. The next round jumps from the best few.",
        stuck:
          "QPCFA's forces have all but stopped lowering the energy. They are not its gradient, so this need not be a true local minimum. The Why stuck tab finds out.",
      },
      narration: {
        push: (level, moves) =>
          rich`${strong("Coarse: push.", "coarse")} ${Items} share each ${term("overlap", "overlap")}, and the smaller gives way more. After ${amount(moves, "move")} the ${energy} is ${brief(level)}.`,
        pull: (offset, across) =>
          rich`${strong("Coarse: pull.", "coarse")} All the ${hasPins(subject) ? "free " : ""}${items} shift together to centre the ${centroid}, now ${length(brief(offset))} off. ${acrossWall(across, item)}`,
        fine: (level, offset) =>
          rich`${strong("Fine.", "fine")} The coarse phase came close, so push and pull now work at once: the ${energy} is ${brief(level)}, and the ${centroid} is ${length(brief(offset))} off.`,
        fineUnbalanced: (level) =>
          rich`${strong("Fine.", "fine")} The coarse phase came close, so tiny pushes remove the last traces: the ${energy} is ${brief(level)}.`,
        stuck: (level, moves) =>
          rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} the ${term("coarse", "coarse")} phase ends at ${energy} ${brief(level)}. Other forces might lower it.`,
      },
    };
  },
} satisfies MethodStrings;
