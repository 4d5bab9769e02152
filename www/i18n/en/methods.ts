import type { Method } from "#wasm/quasipack.js";
import type { Glossary } from "../rich";

interface MethodStrings {
  name: string;
  title: string;
  summary: string;
  /** The pseudo-code, in the order of a frame's `line`. */
  lines: string[];
  /** The ideas that this method defines in its own way. */
  glossary: Partial<Glossary>;
}

export const methods: Record<Method, MethodStrings> = {
  qpas: {
    name: "QPAS",
    title: "Quasi-physical search with action spaces",
    summary: "Elastic discs push apart. When they jam, the most squeezed one jumps into a free rectangle.",
    lines: [
      "take the next of m layouts, random at first",
      "push: overlapping discs move apart",
      "pull the centroid to the centre",
      "fine-tune: push and pull at once",
      "no energy left? it fits; stuck? next layout",
      "keep the round's least squeezed layout",
      "square the circles, list the free rectangles",
      "move the disc in most pain into one; go to 2",
    ],
    glossary: {
      pain: "How squeezed a disc is for its size: the energy of its overlaps, over its radius squared.",
      stuck:
        "QPAS's forces have all but stopped lowering the energy. They are not its gradient, so this need not be a true local minimum.",
    },
  },
};
