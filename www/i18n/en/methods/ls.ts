import { amount, brief } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../subject";
import type { MethodStrings } from "./types";

export const ls = {
  name: "LS",
  title: "Local search with early termination",
  summary:
    "Slide downhill from a random start. A start that is still high at the gate is dropped for a new one.",
  about(subject) {
    const { item, items } = nouns(subject);
    return {
      lines: [
        `start: scatter the ${items} at random`,
        subject.balance ? "step downhill: less overlap, less unbalance" : "step downhill: less overlap",
        "gate: at move k*, energy above u*? go to 1",
        "level ground: no energy? it fits; else go to 1",
      ],
      glossary: {
        pain: `How squeezed a ${item} is for its size: the energy of its overlaps, over its radius. LS itself makes no use of it.`,
        round: "A batch of starts that are shown side by side. No start learns anything from another.",
        stuck:
          "The slope has all but vanished while energy is left: a local minimum, or near one. LS can only start afresh.",
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} the descent has levelled out, with the ${term("energy", "energy")} at ${brief(level)}. LS has no jumps, so it starts afresh.`,
      },
    };
  },
} satisfies MethodStrings;
