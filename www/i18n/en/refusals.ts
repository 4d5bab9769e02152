import type { Cause } from "#wasm/quasipack.js";

/** A whole message for each cause. `place` names the field, as a heading. */
type Causes = { [Kind in Cause["kind"]]: (place: string, cause: Extract<Cause, { kind: Kind }>) => string };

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
};

export const refusals = {
  causes,
  items: "Discs",
  item: {
    radius: (item: number) => `Radius of disc ${item}`,
    mass: (item: number) => `Mass of disc ${item}`,
    centre: (item: number) => `Centre of disc ${item}`,
  },
  line: (line: number) => `Line ${line}`,
  setting: "Setting",
  options: {
    instance: "Problem",
    method: "Method",
    container: "Container radius",
    target: "Target radius",
    seed: "Seed",
    maxOffset: "Limit on the centroid’s offset",
  },
};
