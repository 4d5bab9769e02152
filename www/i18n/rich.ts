/** Sentences with emphasis. They are lists of parts and never parsed, so a user's label stays plain text. */

/** The ideas that the glossary explains. */
export type Concept =
  | "aspiration"
  | "bisection"
  | "budget"
  | "centroid"
  | "certified"
  | "coarse"
  | "energy"
  | "fine"
  | "gap"
  | "gate"
  | "gradient"
  | "jump"
  | "notFound"
  | "offset"
  | "overlap"
  | "pain"
  | "patience"
  | "pressure"
  | "probe"
  | "release"
  | "round"
  | "score"
  | "space"
  | "stuck"
  | "tabu"
  | "temperature"
  | "turn"
  | "unbalance"
  | "vacantPoint";

export type Glossary = Record<Concept, string>;

export interface Part {
  text: string;
  strong?: boolean;
  /** Gives the text its explanation, and its colour if the stage has one for it. */
  concept?: Concept;
}

export type Rich = Part[];

export const strong = (text: string, concept?: Concept): Part => ({ text, concept, strong: true });
export const term = (text: string, concept: Concept): Part => ({ text, concept });

/** A template tag: rich`${strong("Stuck.")} The ${term("energy", "energy")} stays at ${energy}.` */
export function rich(texts: TemplateStringsArray, ...values: (Part | string)[]): Rich {
  return texts
    .flatMap((text, index) => [text, values[index] ?? ""])
    .filter((part) => part !== "")
    .map((part) => (typeof part === "string" ? { text: part } : part));
}

export const plain = (sentence: Rich) => sentence.map((part) => part.text).join("");
