import { count } from "../numbers";

export const why = {
  verdict: "Diagnosis",
  running: "Pause on any layout to learn what holds it, and what would free it.",
  working: "Relaxing a copy, and trying ways out…",
  tooLarge: (limit: number) => `This problem is too large to diagnose. The limit is ${count(limit)} items.`,
  seeking: "Running on…",
  nextStuck: "Run to the next stuck layout",
  certify: "Play on to certify it",
  playOn: "Play on from here",
  ask: {
    title: "Diagnose it in a container of your choice",
    radius: "Radius",
    diameter: "Diameter",
    submit: "Diagnose",
  },
  examples: {
    title: "Stuck examples",
    each: {
      poised: { name: "Three in a row", about: "Poised: any nudge frees it" },
      balance: { name: "Heavy and light", about: "Jammed only by balance" },
      forces: { name: "17 unequal discs", about: "Stuck under QPAS’s forces" },
    },
  },
};
