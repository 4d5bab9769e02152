import { amount, brief, count, exact, percent, precise, share } from "../numbers";
import { sizing } from "../sizes";
import { glossary } from "./glossary";
import { papersOf } from "./papers";
import { containers, nouns, type Subject, sizeName } from "./subject";

export const panels = {
  glossary,
  verdicts: { fits: "fits", notFound: "not found", interrupted: "interrupted", running: "trying" },

  noMethod: "A trace has no method to explain. Inspect and Why stuck read any of its frames.",
  liveOnly: {
    why: "The stage shows the best certified layout. Edits and the diagnosis work on the live one.",
    show: "Show the live layout",
  },

  pseudocode: { title: "Algorithm" },

  bisection: {
    title: "Bisection",
    givenTitle: "Probe",
    probes: "Probes",
    counting: (subject: Subject, tried: number) => `Trying ${amount(tried, nouns(subject).item)}`,
    bracket: (low: string, high: string) => `${low} to ${high}`,
    width: (width: number) => `${brief(width)} wide`,
    zoom: (factor: number) => `magnified ×${count(factor)}`,
    spent: (steps: number, budget: number) => `${count(steps)} of ${count(budget)} steps`,
    running: (steps: number, budget: number) => `trying ${share(steps, budget)}`,
    none: (subject: Subject) => `No ${sizeName(subject)} has been tried.`,
  },

  progress: {
    title: (subject: Subject) => `Best ${sizeName(subject)}`,
    hint: (subject: Subject) =>
      `The best certified ${sizeName(subject)} against the work done, on a log scale. Work counts evaluations of the energy. The scale widens toward the bottom, and any level line is a paper's result.`,
    plot: (subject: Subject) => `The best certified ${sizeName(subject)}, falling as the work grows.`,
    work: (evaluations: number) => amount(evaluations, "evaluation"),
    none: "No layout has been released yet.",
    level: (method: string, year: number, radius: number) =>
      `${method.toUpperCase()} ${year}: ${precise(radius, 6)}`,
    beatenLevel: (method: string, year: number, radius: number) =>
      `✓ ${method.toUpperCase()} ${year}: ${precise(radius, 6)}`,
    above: (ratio: number) => `Still ${percent(ratio)} above the least published radius.`,
    matches: "Level with the least published radius.",
    below: (ratio: number, years: number[]) => `${percent(ratio)} below the radius in ${papersOf(years)}.`,
  },

  press: {
    pressure: "Pressure",
    patience: "Patience",
    left: (jumps: number) => amount(jumps, "jump"),
    accepted: "To beat",
    temperature: "Temperature",
  },

  result: {
    title: "Result",
    size: (subject: Subject) => `Certified ${subject.aspect ? "box" : sizeName(subject)}`,
    below: (years: number[]) => `This is below the radius in ${papersOf(years)}.`,
    gap: "Least gap",
    offset: "Centroid offset",
    unbalance: "Unbalance J",
    rule: (limit: number) => `Both hold the unbalance to δJ = ${exact(limit)}.`,
    paper: (method: string, year: number) => `${method.toUpperCase()}, ${year}`,
    matches: (tolerance: number) => `ours matches, within ${brief(tolerance)}`,
    larger: (ratio: number) => `ours is ${percent(ratio)} larger`,
    smaller: (ratio: number) => `ours is ${percent(ratio)} smaller`,
    notFound: (subject: Subject, size?: string) =>
      size ? `Not found in ${containers(subject)(size)}` : "No layout found",
    notFoundWhy:
      "The search ended without a fit, which proves nothing. Another seed, or a longer search, may find a layout.",
    impossible: (subject: Subject, size?: string) =>
      size ? `Impossible in ${containers(subject)(size)}` : "Impossible in any container",
    soFar: "Best so far",
    count: "How many fit",
    found: (subject: Subject, found: number) => amount(found, nouns(subject).item),
    most: "A proof rules out any more.",
    atMost: (atMost: number) => `More may fit, but a proof allows at most ${count(atMost)}.`,
    radius: "Radius",
    fill: "Fill",
    fillHint: (subject: Subject) =>
      `The share of the container's ${nouns(subject).size} that the ${nouns(subject).items} take up. Keep-out zones count as empty.`,
    centroid: "Centroid",
    inertia: "Inertia",
    body: (subject: Subject, weighed: boolean) =>
      `The moment of inertia about the ${subject.dim === 3 ? "z axis" : "axis"} through the container's centre, for solid, uniform ${nouns(subject).items} ${weighed ? "of the given masses" : "of unit density"}.`,
    watch: "Watch how it is done",
    watchNote: (method: string) => `${method}, from the papers, step by step.`,
  },

  jumps: {
    title: "Jumps",
    none: (subject: Subject) =>
      `No ${nouns(subject).item} has jumped yet. Jumps begin once descending alone has failed.`,
    never: "This method makes no jumps. When a layout fails, it starts afresh.",
    untold: "A trace holds only layouts, so it tells of no jumps.",
    shown: (shown: number, all: number) => `latest ${count(shown)} of ${count(all)}`,
    step: "Step",
    who: (subject: Subject) => nouns(subject).Item,
    rule: "Rule, space",
    destination: "To",
    energy: "Energy",
    energyHint: "Before the jump, and after the descent that followed it. Bold means that the jump helped.",
    both: (first: string, second: string) => `${first}, ${second}`,
    rank: (ranks: string, spaces: number) => `${ranks} of ${count(spaces)}`,
    rules: {
      roomiest: "roomiest",
      pair: "pair",
      randomSpace: "random",
      vacantPoint: "vacant point",
      swap: "swap",
      hole: "into a hole",
      shake: "shake",
      twist: "twist",
    },
    kind: "Kind",
    kindHint:
      "Swap: two of nearly equal size trade places. Into a hole: one moves to a gap. Shake: many shift at random. Twist: the outer ones turn together.",
    many: "many",
    ruleHint:
      "Roomiest: to one of the two largest spaces. Pair: two discs to those two. Random: to any space. Vacant point: to any spot that no disc covers. Below it is the space's rank by room.",
  },

  gauge: {
    title: "Centroid, log scale",
    hint: (factor: number) =>
      `The centre of mass, on a log scale. The rim is the container's wall, and each ring is ${brief(factor)} times nearer the centre. The green middle counts as balanced.`,
    offset: (offset: string) => `${offset} off centre`,
    unbalanceTitle: "Unbalance, log scale",
    unbalance: (unbalance: number) => `J = ${brief(unbalance)}`,
    limit: (limit: string) => `limit ${limit}`,
  },

  candidates: {
    title: (round: number) => (round > 0 ? `Round ${count(round)}` : "Round"),
    hint: "This round's layouts, each with its energy. A dark ring marks the one that is moving, and a violet ring any that is kept to jump from.",
    startsTitle: "Latest starts",
    startsHint:
      "Each start with its energy. A dark ring marks the one that is moving, and ✕ those that the gate stopped.",
    list: "This round's layouts",
    states: { running: "running", kept: "kept", ended: "ended", gated: "stopped at the gate" },
    describe: (index: number, state: string) => `Layout ${count(index)}, ${state}`,
  },

  gate: {
    title: "The gate",
    plot: (moves: number, energy: number) =>
      `The energy of this descent, by move. It is stopped if it is above ${brief(energy)} on move ${count(moves)}.`,
    moves: (moves: number) => `k* = ${count(moves)}`,
    energy: (energy: number) => `u* = ${brief(energy)}`,
    stopped: (starts: number) => `✕ ${count(starts)} stopped`,
    passed: (starts: number) => `→ ${count(starts)} passed`,
  },

  tries: {
    title: (subject: Subject, name: string) => `${nouns(subject).Item} ${name}`,
    waiting: "Tries",
    hint: "Each try is a jump to a vacant point, and a descent. The first that lowers the energy is accepted.",
    attempt: (attempt: number, attempts: number) => `try ${count(attempt)} of ${count(attempts)}`,
    notYet: "none yet",
    states: {
      waiting: "to come",
      running: "descending",
      accepted: "accepted",
      aspired: "accepted by aspiration",
      rejected: "rejected",
    },
    reached: "This try",
    toBeat: "To beat",
    turn: (turn: number, turns: number) => `Turn ${count(turn)} of ${count(turns)}`,
    tabu: "Tabu queue",
    remaining: (remaining: number) => `${count(remaining)} left`,
    nobody: "empty",
  },

  readout: {
    trying: (subject: Subject) => `Trying ${sizeName(subject)}`,
    wall: (subject: Subject) => `${sizing(subject) === "diameter" ? "Diameter" : "Wall"} under pressure`,
    given: (subject: Subject) => `Given ${subject.aspect ? "box" : sizeName(subject)}`,
    traced: (subject: Subject) => `Container ${sizeName(subject)}`,
    best: (subject: Subject) =>
      `Best ${{ radius: "certified", diameter: "diameter", sides: "box" }[sizing(subject)]}`,
    found: "Most found",
    atMost: (atMost: number) => `At most ${count(atMost)}`,
    atMostHint: "A proved upper bound. The true answer lies between the count found and this.",
    showBest: "Show best",
    published: (radius: number) => `Published ${exact(radius)}`,
    withOverlap: "allowing slight overlaps",
    publishedHint: (method: string, year: number, caveat = "") =>
      `The smallest radius in the papers, from ${method.toUpperCase()} (${year}). ${caveat}`.trim(),
  },

  timeline: {
    title: "Timeline",
    energy: "Energy",
    offset: "Centroid offset",
    gate: "Gate",
    scale: "log scale, by step",
    probe: (probe: number, verdict: string) => `Probe ${count(probe)}: ${verdict}`,
  },

  position: {
    probe: (probe: number) => `Probe ${count(probe)}`,
    round: (round: number) => `round ${count(round)}`,
    outerRound: (round: number) => `Round ${count(round)}`,
    step: (step: number) => `step ${count(step)}`,
    stepOf: (step: number, limit: number) => `step ${count(step)} of ${count(limit)}`,
  },
};
