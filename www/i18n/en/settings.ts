import type { SettingKey } from "#wasm/quasipack.js";

const each: Record<SettingKey, { name: string; about: string }> = {
  "probe-steps": {
    name: "Steps per probe",
    about:
      "How long to search in one container before giving up on it. More steps find smaller radii, more slowly.",
  },
  tries: {
    name: "Tries per radius",
    about: "How many probes a radius gets before it counts as not found.",
  },
  "warm-start": {
    name: "Warm start",
    about: "Begin each probe from the best layout so far, instead of a random one.",
  },
  population: {
    name: "Layouts per round",
    about: "How many candidates are relaxed before the best is chosen to jump from (m).",
  },
  "step-size": {
    name: "Step size",
    about:
      "How far a disc moves for a given push, at first and at most. At 1, two overlapping discs just part.",
  },
  "step-shrink": {
    name: "Step shrink",
    about: "The step size is multiplied by this when a move raises the energy.",
  },
  "step-grow": {
    name: "Step growth",
    about: "The step size is multiplied by this when a move lowers the energy.",
  },
  "early-stop": {
    name: "Stop hopeless descents",
    about: "Drop a layout early when it is far more squeezed than the best, or far off balance.",
  },
  "against-search": {
    name: "Judge by the whole search",
    about: "Call a descent hopeless against the best layout of the whole search, not only of this round.",
  },
  "tabu-length": {
    name: "Tabu length",
    about: "A tabu disc sits out until this many others have become tabu. 0 turns tabu off.",
  },
  "action-spaces": {
    name: "Jump to action spaces",
    about: "Aim jumps at the roomiest empty rectangles. When off, discs jump to random vacant points.",
  },
};

export const settings = {
  each,
  intro: "A change starts the run again, and goes into its link.",
  reset: "Reset all",
  changed: "changed",
  on: "on",
  off: "off",
  asInPaper: (value: string) => `Default: ${value}, as in the paper.`,
  unlikePaper: (ours: string, paper: string) => `Our default: ${ours}. The paper: ${paper}.`,
  oursOnly: (ours: string) => `Our default: ${ours}. The paper gives none.`,
};
