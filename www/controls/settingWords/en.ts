import type { Method, SettingKey } from "#wasm/quasipack.js";
import { settingNames as names } from "../../i18n/en/settingNames";

interface Wording {
  name: string;
  about: string;
}

type ByMethod = Partial<Record<Method, Partial<Record<SettingKey, Wording>>>>;

const each: Record<SettingKey, Wording> = {
  "as-printed": {
    name: names["as-printed"],
    about: "Use the paper’s values wherever it gives any. Your own changes stay on top of them.",
  },
  "probe-steps": {
    name: names["probe-steps"],
    about:
      "How long to search in one container before giving up on it. More steps find smaller radii, more slowly.",
  },
  tries: {
    name: names.tries,
    about: "How many probes a radius gets before it counts as not found.",
  },
  "warm-start": {
    name: names["warm-start"],
    about: "Begin each probe from the best layout so far, instead of a random one.",
  },
  population: {
    name: names.population,
    about: "How many candidates are relaxed before the best is chosen to jump from (m).",
  },
  "step-size": {
    name: names["step-size"],
    about: "How far an item moves for a given push, at the start of a descent.",
  },
  "step-shrink": {
    name: names["step-shrink"],
    about: "The step size is multiplied by this when a move raises the energy.",
  },
  "step-grow": {
    name: names["step-grow"],
    about: "The step size is multiplied by this when a move lowers the energy.",
  },
  "early-stop": {
    name: names["early-stop"],
    about: "Drop a layout early when it is far more squeezed than the best, or far off balance.",
  },
  "against-search": {
    name: names["against-search"],
    about: "Call a descent hopeless against the best layout of the whole search, not only of this round.",
  },
  "tabu-length": {
    name: names["tabu-length"],
    about: "A tabu item sits out until this many others have become tabu. 0 turns tabu off.",
  },
  "action-spaces": {
    name: names["action-spaces"],
    about: "Aim jumps at the roomiest empty rectangles. When off, discs jump to random vacant points.",
  },
  keep: {
    name: names.keep,
    about: "How many of a round’s best layouts the next round jumps from.",
  },
  "coarse-rounds": {
    name: names["coarse-rounds"],
    about: "The most rounds of pushing apart and pulling to the centre that a coarse descent (A1) makes.",
  },
  "reset-step": {
    name: names["reset-step"],
    about: "Give hₑ its first value again in each coarse round. When off, it can only shrink.",
  },
  "pull-size": {
    name: names["pull-size"],
    about: "How far a pull moves the centroid toward the centre. At 1 it goes all the way.",
  },
  "secant-step": {
    name: names["secant-step"],
    about: "Size each step by how the last move changed the forces. When off, the step can only shrink.",
  },
  penalty: {
    name: names.penalty,
    about: "The weight, in the energy, of any unbalance beyond its limit.",
  },
  "gate-moves": {
    name: names["gate-moves"],
    about: "The move at which early termination looks at a start’s energy.",
  },
  "gate-energy": {
    name: names["gate-energy"],
    about: "A start whose energy is still above this at move k* is stopped.",
  },
  epsilon: {
    name: names.epsilon,
    about: "A layout counts as fitting once its energy is below this, which allows overlaps of up to √ε.",
  },
  attempts: {
    name: names.attempts,
    about: "How many of an item’s jumps may be rejected before it becomes tabu.",
  },
  turns: {
    name: names.turns,
    about: "A search ends after this many turns. A turn is an accepted jump, or an item given up on.",
  },
  restart: {
    name: names.restart,
    about: "Start again from a random layout while the probe has steps left. When off, the probe ends there.",
  },
  pressure: {
    name: names.pressure,
    about:
      "How hard the wall presses, as a multiple of the usual. More lets items slide past each other; less tells close layouts apart.",
  },
  heat: {
    name: names.heat,
    about:
      "How readily a jump that ends a little worse is accepted. More wanders further from a good layout.",
  },
  lattice: {
    name: names.lattice,
    about:
      "Where the items are much alike in size, begin some rounds from regular rows instead of at random.",
  },
};

/** Where a method gives a shared setting its own symbol or sense. */
export const ownWordings = {
  qpas: {
    "step-size": {
      name: "Step size hₑ",
      about:
        "How far a disc moves for a given push, at first and at most. At 1, two overlapping discs just part.",
    },
  },
  qpcfa: {
    "step-size": {
      name: "Step size hₑ",
      about: "How far an item moves for a given push, at first. At 1, two overlapping items just part.",
    },
    population: {
      name: "Layouts per round",
      about: "How many candidates are relaxed before the best few are kept to jump from.",
    },
  },
  ls: {
    "step-size": {
      name: "Step size α",
      about: "Every move goes this many times the gradient, downhill. It stays fixed through a descent.",
    },
    "early-stop": {
      name: "Early termination",
      about: "Stop a start whose energy is still above u* at move k*, and begin another.",
    },
  },
  tsh: {
    "step-size": {
      name: "Step size h",
      about: "A descent’s first move goes this many times the gradient, downhill.",
    },
    "tabu-length": {
      name: "Tabu length",
      about:
        "How long an item stays tabu. Meanwhile its jump is accepted only if it gives the best energy yet. 0 turns tabu off.",
    },
  },
} satisfies ByMethod;
const byMethod: ByMethod = ownWordings;

export const settings = {
  each,
  byMethod,
  intro: "A change starts the run again, and goes into its link.",
  reset: "Reset all",
  changed: "changed",
  on: "on",
  off: "off",
  asInPaper: (value: string) => `Default: ${value}, as in the paper.`,
  unlikePaper: (ours: string, paper: string) => `The paper: ${paper}. Our default differs: ${ours}.`,
  oursOnly: (ours: string) => `Our default: ${ours}. The paper gives none.`,
  differences: (names: string[]) =>
    names.length > 0 ? `It changes: ${names.join(", ")}.` : "Our defaults are the paper’s already.",
  bisection: "Bisection",
  bisectionIdle: "These have no effect now: the radius is given, so there is no bisection.",
};
