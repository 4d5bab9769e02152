import { brief, count, exact, percent, roundedUp, share } from "../numbers";
import { glossary } from "./glossary";

export const panels = {
  glossary,
  verdicts: { fits: "fits", notFound: "not found", running: "trying" },

  pseudocode: { title: "Algorithm" },

  bisection: {
    title: "Bisection",
    givenTitle: "Probe",
    probes: "Probes",
    bracket: (low: string, high: string) => `${low} to ${high}`,
    width: (width: number) => `${brief(width)} wide`,
    zoom: (factor: number) => `magnified ×${count(factor)}`,
    spent: (steps: number, budget: number) => `${count(steps)} of ${count(budget)} steps`,
    running: (steps: number, budget: number) => `trying ${share(steps, budget)}`,
    none: "No radius has been tried.",
  },

  result: {
    title: "Result",
    radius: "Certified radius",
    gap: "Least gap",
    offset: "Centroid offset",
    paper: (method: string, year: number) => `${method.toUpperCase()}, ${year}`,
    matches: (tolerance: number) => `ours matches, within ${brief(tolerance)}`,
    larger: (ratio: number) => `ours is ${percent(ratio)} larger`,
    smaller: (ratio: number) => `ours is ${percent(ratio)} smaller`,
    notFound: (radius: number) => `Not found in radius ${exact(radius)}`,
    notFoundWhy: "The search ran out of steps, which proves nothing. A larger budget may find a layout.",
    impossible: (radius: number) => `Impossible in radius ${exact(radius)}`,
    largest: (name: string, needs: number) => `Disc ${name} alone needs radius ${exact(needs)}.`,
    twoLargest: (first: string, second: string, needs: number) =>
      `Discs ${first} and ${second}, side by side, need radius ${exact(Number(needs.toPrecision(15)))}.`,
    area: (needs: number) => `The discs' total area alone needs a radius of about ${roundedUp(needs, 10)}.`,
  },

  jumps: {
    title: "Jumps",
    none: "No disc has jumped yet. Jumps begin once a whole round of layouts has failed.",
    shown: (shown: number, all: number) => `latest ${count(shown)} of ${count(all)}`,
    step: "Step",
    who: "Disc",
    rule: "Rule, space",
    energy: "Energy",
    energyHint: "Before the jump, and after the pushing that followed it. Bold means that the jump helped.",
    both: (first: string, second: string) => `${first}, ${second}`,
    rank: (ranks: string, spaces: number) => `${ranks} of ${count(spaces)}`,
    rules: { roomiest: "roomiest", pair: "pair", randomSpace: "random", vacantPoint: "free point" },
    ruleHint:
      "Roomiest: to one of the two largest spaces. Pair: two discs to those two. Random: to any space. Free point: to any spot that no disc covers. Below it is the space's rank by room.",
  },

  gauge: {
    title: "Centroid, log scale",
    hint: (factor: number) =>
      `The centre of mass, on a log scale. The rim is the container's wall, and each ring is ${brief(factor)} times nearer the centre. The green middle counts as balanced.`,
    offset: (offset: number) => `${brief(offset)} off centre`,
    limit: (limit: number) => `limit ${brief(limit)}`,
  },

  candidates: {
    title: (round: number) => (round > 0 ? `Round ${count(round)}` : "Round"),
    hint: "This round's layouts, each with its energy. A dark ring marks the one that is moving, and a violet ring the one kept to jump from.",
    list: "This round's layouts",
    states: { running: "running", kept: "kept", ended: "ended" },
    describe: (index: number, state: string) => `Layout ${count(index)}, ${state}`,
  },

  readout: {
    trying: "Trying radius",
    given: "Given radius",
    best: "Best certified",
    showBest: "Show best",
    published: (radius: number) => `Published ${exact(radius)}`,
    publishedHint: (method: string, year: number) =>
      `The smallest radius in the papers, from ${method.toUpperCase()} (${year}).`,
  },

  timeline: {
    title: "Timeline",
    energy: "Energy",
    offset: "Centroid offset",
    scale: "log scale, by step",
    jumps: "Jumps",
    probes: "Probes",
    jumpCount: (jumps: number) => `Jumps so far: ${count(jumps)}`,
    probe: (probe: number, verdict: string) => `Probe ${count(probe)}: ${verdict}`,
  },

  position: {
    probe: (probe: number) => `Probe ${count(probe)}`,
    round: (round: number) => `round ${count(round)}`,
    step: (step: number) => `step ${count(step)}`,
  },
};
