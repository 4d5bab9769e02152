import { amount, brief } from "../../numbers";
import { rich, strong, term } from "../../rich";
import { nouns } from "../subject";
import type { MethodStrings } from "./types";

export const tsh = {
  name: "TSH",
  title: "Tabu search for spheres",
  summary:
    "The most squeezed sphere tries vacant points. A try is kept only if it helps, and a sphere that keeps failing becomes tabu.",
  caveat:
    "The paper's ε = 1e-8 lets spheres overlap by up to 0.0001, so many of its radii are slightly too small. Ours allows no overlap.",
  about(subject) {
    const { item, items } = nouns(subject);
    return {
      lines: [
        `start: scatter the ${items}, then descend`,
        `${item} in most pain → vacant point`,
        "descend: step downhill until stuck",
        "no energy left? it fits",
        "energy fell, and not tabu? accept; go to 2",
        "tabu, but best so far? accept, and free it",
        "else undo the jump, and try again",
        `out of tries? it is tabu; take the next ${item}`,
      ],
      glossary: {
        round: "One start, with all the turns that follow from it.",
        stuck:
          "Steps down the gradient have all but stopped lowering the energy: a local minimum, or near one.",
        tabu: `A ${item} whose tries all failed. It may still jump, but the result counts only if it is the best so far. Each accepted try brings its release one nearer.`,
      },
      narration: {
        stuck: (level, moves) =>
          rich`${strong("Stuck.", "stuck")} After ${amount(moves, "move")} the ${items} have settled, with the ${term("energy", "energy")} at ${brief(level)}. Small steps no longer lower it.`,
      },
    };
  },
} satisfies MethodStrings;
