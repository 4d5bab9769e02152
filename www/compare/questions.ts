/** Ready-made lanes. They suit whatever problem is on show. */

import { onFreeSeed, type Shared, type Variant } from "./comparison";

export interface Situation {
  /** Lane A. */
  first: Variant;
  dim: number;
  budget: number;
}

/** Undefined where the question does not arise. */
type Question = (situation: Situation) => Variant[] | undefined;

const plain = (method: string, seed: string, settings = {}): Variant => ({ method, seed, settings });

/** The paper's method that was made for this dimension. */
const jumper = (dim: number) => (dim === 2 ? "qpas" : "tsh");

/** A probe of the usual length would outlast the budget, and leave most seeds on the same early radius. */
const probesOf = (steps: number) => ({ "probe-steps": String(Math.ceil(steps)) });

/** Two lanes that differ in one setting. */
const withAndWithout = ({ first, dim }: Situation, common: object, off: object): Variant[] =>
  [{}, off].map((own) => plain(jumper(dim), first.seed, { ...common, ...own }));

const RANDOM_POINTS = { "action-spaces": "false" };
const NO_TABU = { "tabu-length": "0" };

/** Picked by trial: on the default problem, action spaces win with these settings. The page says so. */
export const askOfSpaces = (situation: Situation) =>
  withAndWithout(situation, probesOf(situation.budget / 10), RANDOM_POINTS);

/** Picked by trial too, to give the opposite verdict there. */
export const askAgainOfSpaces = (situation: Situation) =>
  withAndWithout(situation, { ...probesOf(situation.budget / 10), population: "2" }, RANDOM_POINTS);

/** Tabu begins only after several rounds of one probe, so the probes are longer here, and QPAS's rounds short. */
export function askOfTabu(situation: Situation): Variant[] {
  const rounds = situation.dim === 2 ? { population: "2" } : {};
  return withAndWithout(situation, { ...probesOf(situation.budget / 4), ...rounds }, NO_TABU);
}

/** With the usual settings, as in the lesson on jumping. */
export const askAgainOfTabu = (situation: Situation) => withAndWithout(situation, {}, NO_TABU);

/** That lesson's six discs, which only just fit, and which tabu helps. */
export const TIGHT_SIX: Shared = {
  problem: { kind: "lists", radii: "3,4,4,5,6,9", masses: "" },
  radius: "15.5",
};

export const QUESTIONS = {
  spaces: (situation) => (situation.dim === 2 ? askOfSpaces(situation) : undefined),

  tabu: askOfTabu,

  methods: ({ first, dim }) =>
    [jumper(dim), "qpcfa", "ls", "fast"].map((method) => plain(method, first.seed)),

  luck: ({ first }) => ["1", "2", "3", "4"].map((seed) => ({ ...first, seed })),
} satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;
export const QUESTION_NAMES = Object.keys(QUESTIONS) as QuestionName[];

/** A second lane for a run that comes alone from the workbench. */
export const rivalOf = (variant: Variant): Variant =>
  variant.method === "fast" ? onFreeSeed(variant, [variant]) : plain("fast", variant.seed);
