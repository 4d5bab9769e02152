import { nouns } from "../subject";
import type { MethodStrings } from "./types";

export const fast = {
  name: "Fast",
  title: "Jumps under pressure",
  summary:
    "Our own method. The wall presses inward and finds its own size, so there is no bisection, and jumps look for a tighter layout.",
  about(subject) {
    const { item, items } = nouns(subject);
    return {
      lines: [
        `start: scatter the ${items}, or take a lattice`,
        "descend under pressure, while it can win",
        "better, or only a little worse? accept it",
        "might be the best? release, and certify",
        "jump: swap, fill a hole, shake or twist; go to 2",
        "out of patience? ease the pressure, or go to 1",
      ],
      glossary: {
        centroid: `The centre of mass of all the ${items}. This method holds it near the centre throughout, and certifies only balanced layouts.`,
        gradient:
          "The direction in which the energy rises fastest. L-BFGS remembers the latest gradients, and so takes far better steps than straight downhill.",
        jump: `A sudden change to the accepted layout: two ${items} swap, one ${item} moves into a hole, or many are shaken or twisted.`,
        round: "One start, with all the jumps that follow from it.",
        stuck: "The overlaps push out as hard as the wall presses in, so small moves gain nothing more.",
      },
    };
  },
} satisfies MethodStrings;
