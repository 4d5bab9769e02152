import { amount, exact } from "../numbers";
import { type Sized, sizing } from "../sizes";
import { sizeName } from "./subject";

const items = (count: number, dim: number) =>
  `${count} ${dim === 3 ? "sphere" : "disc"}${count === 1 ? "" : "s"}`;

const Items = (dim: number) => (dim === 3 ? "Spheres" : "Discs");

const marked = (size: string, sized: Sized) => (sizing(sized) === "diameter" ? `Ø ${size}` : size);

export const printedNames = {
  "qpas-table-3": "QPAS, Table 3",
  "qpas-table-5": "QPAS, Table 5",
  "qpas-table-6": "QPAS, Table 6",
  "ls-table-2": "LS, Table 2",
  "ls-table-2-psomo": "LS, Table 2, PSOMO",
};
const anyPrintedName: Record<string, string> = printedNames;

export const controls = {
  reading: (read: string, other: string) => `Read as ${read}. If you mean ${other}, type it with a point.`,
  problem: {
    label: "Problem",
    items,
    instanceSummary: (count: number, dim: number, name: string) => `${items(count, dim)} (${name})`,
    equalSummary: (count: number, dim: number) => `${items(count, dim)} (equal)`,
    ownSummary: (count: number, dim: number) => `${items(count, dim)} (yours)`,
    instances: "From the papers",
    /** Who first posed an instance. The engine cites them in English. */
    source: (citation: string) => citation,
    published: "Published radius",
    publishedHint: "The smallest container that the papers report for these discs.",
    printed: "Layouts as printed",
    printedTerm: "With a verdict",
    printedHint:
      "Each opens with the paper’s own coordinates and balance rule, and the certifier says whether it is valid.",
    printedName: (name: string) => anyPrintedName[name] ?? name,
    printedOf: (instance: string) => `Instance ${instance}`,
    shape: "Shape",
    shapes: { discs: "Discs", spheres: "Spheres" },
    equal: "Equal items of radius 1",
    count: "How many",
    packEqual: "Pack",
  },
  gap: {
    label: "Gap between items",
    wall: "Gap at the wall",
    note: "The least distance from an item’s edge to the next, and to the wall.",
    set: "Set",
    summary: (problem: string, gap: string) => `${problem}, gap ${gap}`,
  },
  apart: {
    label: "Least distances",
    summary: (rules: number) => (rules > 0 ? amount(rules, "rule") : "None"),
    note: "Keeps the edges of two named items at least this far apart. A name stands for all the items that have it.",
    first: "Item",
    second: "From",
    distance: "At least",
    add: "Add",
    rule: (first: string, second: string, distance: string) => `${first} to ${second}: at least ${distance}`,
    remove: (first: string, second: string) => `Remove the distance from ${first} to ${second}`,
  },
  samples: {
    title: "Real problems",
    each: {
      deck: { name: "Satellite deck", about: "A shaft, pinned parts, clearances and balance" },
      cable: { name: "Cable bundle", about: "Wires by diameter, round a strength member" },
    },
  },
  balance: {
    label: "Balance",
    summary: {
      off: "Off",
      centred: "Centred",
      offset: (limit: number) => `Offset ≤ ${exact(limit)}`,
      unbalance: (limit: number, omega: number) =>
        omega === 1 ? `J ≤ ${exact(limit)}` : `J ≤ ${exact(limit)}, ω = ${exact(omega)}`,
    },
    rule: "Balance rule",
    rules: {
      own: {
        name: "The problem’s own",
        about:
          "Items that have mass keep their centroid on the centre. A printed layout keeps its paper’s limit.",
      },
      offset: { name: "Centroid offset", about: "The centroid may lie up to this far from the centre." },
      unbalance: {
        name: "Unbalance",
        about: "J = ω² × total mass × offset is the force on the axle as the container spins.",
      },
      off: { name: "Off", about: "Pack tightly, wherever the centroid falls." },
    },
    maxOffset: "Largest offset",
    maxUnbalance: "Largest J",
    omega: "Speed ω",
    mass: "Mass of each item",
    masses: { listed: "From the list", area: "By area or volume", radius: "By radius", equal: "All equal" },
    apply: "Apply",
  },
  method: {
    label: "Method",
    heading: (name: string, title: string) => `${name}: ${title}`,
  },
  goal: {
    label: "Goal",
    container: "Container",
    shapes: (dim: number) => ({ round: dim === 3 ? "Sphere" : "Circle", box: "Box" }),
    smallest: (sized: Sized) => `Smallest ${sizeName(sized)}`,
    smallestBox: "Smallest box",
    smallestBoxNote: "Look for the smallest box with sides in these proportions.",
    boxSummary: (proportions: string) => `Smallest ${proportions} box`,
    sides: ["Width", "Height", "Depth"],
    proportions: ["Relative width", "Relative height", "Relative depth"],
    find: "Find it",
    howMany: "How many fit?",
    howManyNote: "Fill one container with items of one size, beside any pinned ones.",
    howManyAnew: (pins: boolean) =>
      `These items are not all alike, so this starts a new problem, of one size.${pins ? " The pins stay." : ""}`,
    itemMass: "Item mass",
    howManySummary: (size: string, sized: Sized) => `How many in ${marked(size, sized)}`,
    itemSize: (sized: Sized) => `Item ${sizeName(sized)}`,
    count: "Count",
    smallestNote: "Look for the smallest container that holds every item.",
    fit: "Does it fit?",
    fitNote: "Search in one container of your choice.",
    fitSummary: (size: string, sized: Sized) => `Fit in ${marked(size, sized)}`,
    size: (sized: Sized) => `Container ${sizeName(sized)}`,
    tryIt: "Try it",
    steps: "Most steps",
    stepsNote: "The run ends there, with the best that it has. Leave it blank for the default.",
    setSteps: "Set",
    limited: (goal: string, steps: number) => `${goal}, ${amount(steps, "step")}`,
  },
  seed: {
    label: "Seed",
    hint: "The seed fixes every random choice: the same seed always gives the same run.",
    fresh: "Draw a fresh seed",
  },
  verdict: {
    label: "The certifier’s verdict",
    printed: { valid: "Valid as printed ✓", invalid: "Not valid as printed" },
    file: { valid: "Valid as it stands ✓", invalid: "Not valid as it stands" },
    left: { valid: "The starting layout was valid", invalid: "The starting layout was not valid" },
    why: { valid: "What holds it?", invalid: "Why is it stuck?" },
    size: (sized: Sized) => `Outer ${sizeName(sized)}`,
    pins: "Pins",
    offPin: (name: string) => `${name} is not where it is pinned.`,
    apart: "Distances",
    notApart: (first: string, second: string) =>
      `${first} and ${second} are nearer than their least distance.`,
    closest: "Closest pair",
    overlap: (first: string, second: string, depth: string, dim: number) =>
      `${Items(dim)} ${first} and ${second} overlap by ${depth}.`,
    tooClose: (first: string, second: string, lack: string, dim: number) =>
      `${Items(dim)} ${first} and ${second} fall short of the gap by ${lack}.`,
    gap: (first: string, second: string, gap: string, dim: number) =>
      `${Items(dim)} ${first} and ${second} are ${gap} apart.`,
    centroid: "Centroid",
    balanced: (offset: string, limit: string) => `It is ${offset} off centre, within the limit of ${limit}.`,
    unbalanced: (offset: string, limit: string) =>
      `It is ${offset} off centre, beyond the limit of ${limit}.`,
    certified: "Certified",
    mended: "Once mended",
    pastMending: "It is too far from valid to mend.",
  },
};
