import type { Cause, Need } from "#wasm/quasipack.js";
import { brief } from "../numbers";
import { methods } from "./methods";

/** A whole message for each cause. `place` names the field, as a heading. */
type Causes = { [Kind in Cause["kind"]]: (place: string, cause: Extract<Cause, { kind: Kind }>) => string };

const unserved: Record<Need, (method: string, offer: string) => string> = {
  balance: (method, offer) =>
    `${method} cannot keep a balance rule: it looks only at overlaps, and never at masses. ${offer} can.`,
  spheres: (method, offer) => `${method} cannot pack spheres: it works only in the plane. ${offer} can.`,
};

const causes: Causes = {
  missing: (place) => `${place}: nothing is given.`,
  notANumber: (place, { text }) => `${place}: “${text}” is not a number.`,
  notWhole: (place, { value }) => `${place}: ${value} is not a whole number.`,
  notASwitch: (place) => `${place}: it must be true or false.`,
  notPositive: (place, { value }) => `${place}: it must be above 0, but is ${value}.`,
  outOfRange: (place, { value, min, max }) => `${place}: it must be from ${min} to ${max}, but is ${value}.`,
  unknown: (place, { text }) => `${place}: “${text}” is not known.`,
  tooMany: (place, { count, limit }) => `${place}: there are ${count}, and the limit is ${limit}.`,
  notText: (place) => `${place}: the text is not UTF-8.`,
  noColumn: (place) => `${place}: the header has no such column.`,
  ragged: (place) => `${place}: it has more or fewer cells than the header.`,
  notAFrame: (place, { column }) =>
    `${place}: it is not a JSON object with a list of centres (see column ${column}).`,
  coordinates: (place, { wanted }) => `${place}: each centre needs ${wanted} coordinates.`,
  newer: (place) => `${place}: it was written by a newer Quasipack.`,
  readOnly: () => "A trace cannot be edited. Start a method from its layout, and edit that run.",
  noMasses: (place) => `${place}: these items have no masses to balance.`,
  tooFine: (place, { least }) =>
    `${place}: at this size, the computer’s numbers cannot resolve less than ${brief(least)}.`,
  unserved: (_place, { method, need, offer }) => unserved[need](methods[method].name, methods[offer].name),
};

export const refusals = {
  causes,
  items: "Items",
  item: {
    radius: (item: number) => `Radius of item ${item}`,
    mass: (item: number) => `Mass of item ${item}`,
    centre: (item: number) => `Centre of item ${item}`,
  },
  line: (line: number) => `Line ${line}`,
  lineField: {
    radius: (line: number) => `Line ${line}, radius`,
    mass: (line: number) => `Line ${line}, mass`,
    centre: (line: number) => `Line ${line}, centre (x, y)`,
  },
  setting: "Setting",
  options: {
    instance: "Problem",
    method: "Method",
    container: "Container radius",
    target: "Target radius",
    seed: "Seed",
    steps: "Limit on the steps",
    dim: "Dimension",
    mass: "Masses",
    maxOffset: "Limit on the centroid’s offset",
    maxUnbalance: "Limit on the unbalance J",
    omega: "Angular speed ω",
  },
};
