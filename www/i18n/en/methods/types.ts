import type { Phase } from "#wasm/quasipack.js";
import type { Concept, Glossary } from "../../rich";
import type { Narration } from "../narration";
import type { Subject } from "../subject";

/** An English entry only `satisfies` this, so that its own type holds a translation to the same keys and lines. */
export interface MethodStrings {
  name: string;
  title: string;
  summary: string;
  /** What to bear in mind when reading its paper's radii. */
  caveat?: string;
  about(subject: Subject): MethodWords;
}

/** How a method is told while it runs. */
export interface MethodWords {
  /** The pseudo-code, in the order of a frame's `line`. */
  lines: [string, ...string[]];
  /** The parts of its descent, where its paper names them. */
  stages?: { name: string; concept: Concept; phases: Phase[] }[];
  /** The ideas that it defines in its own way. */
  glossary: Partial<Glossary>;
  /** The sentences that it words in its own way. */
  narration?: Partial<Narration>;
}
