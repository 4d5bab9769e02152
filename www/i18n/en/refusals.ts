import type { Cause, Need, Part } from "#wasm/quasipack.js";
import { brief, count } from "../numbers";
import { methods } from "./methods";

/** A whole message for each cause. `place` names the field, as a heading. */
type Causes = { [Kind in Cause["kind"]]: (place: string, cause: Extract<Cause, { kind: Kind }>) => string };

const unserved: Record<Need, (method: string, offer: string) => string> = {
  balance: (method, offer) =>
    `${method} cannot keep a balance rule: it looks only at overlaps, and never at masses. ${offer} can.`,
  spheres: (method, offer) => `${method} cannot pack spheres: it works only in the plane. ${offer} can.`,
  box: (method, offer) => `${method} cannot pack a box: its paper knows only round containers. ${offer} can.`,
  apart: (method, offer) =>
    `${method} cannot keep named items apart: it knows only one gap for all. ${offer} can.`,
};

const parts: Record<Part, string> = {
  containerMark: "#CONTAINER",
  contentMark: "#CONTENT",
  shape: "Circle or Sphere, the same for the container and the items",
  count: "a count",
  ball: "a radius and a centre",
  sameNumbers: "as many numbers as the lines before it",
};

const causes: Causes = {
  missing: (place) => `${place}: nothing is given.`,
  notANumber: (place, { text }) => `${place}: “${text}” is not a number.`,
  notWhole: (place, { value }) => `${place}: ${value} is not a whole number.`,
  notASwitch: (place) => `${place}: it must be true or false.`,
  notPositive: (place, { value }) => `${place}: it must be above 0, but is ${value}.`,
  outOfRange: (place, { value, min, max }) => `${place}: it must be from ${min} to ${max}, but is ${value}.`,
  unknown: (place, { text }) => `${place}: “${text}” is not known.`,
  tooMany: (place, cause) =>
    `${place}: there would be ${count(cause.count)} items, and the limit is ${count(cause.limit)}.`,
  tooLarge: (place, { megabytes }) => `${place}: it is larger than the limit of ${megabytes} MB.`,
  unpacksTooLarge: (place, { megabytes }) =>
    `${place}: it unpacks to more than the limit of ${megabytes} MB.`,
  tooWide: (place, { limit }) => `${place}: it has more than the limit of ${count(limit)} columns.`,
  tooLong: (place, { limit }) => `${place}: it has more than the limit of ${count(limit)} rows.`,
  heap: (place) => `${place}: more than two million pairs of its items overlap.`,
  strayByte: (place) => `${place}: it has a byte that is no letter in the file's encoding.`,
  notText: (place) => `${place}: it is neither text nor a workbook.`,
  locked: (place) => `${place}: it has a password. Save a copy without one.`,
  damaged: (place) =>
    `${place}: it is damaged, or is not an .xlsx, .ods or .xls workbook. Save it again from your spreadsheet program, or as CSV.`,
  noSizeColumn: (place) => `${place}: no column is a radius, a diameter or an area. Choose the one that is.`,
  noHeader: (place) =>
    `${place}: no header says what the columns are. Choose the meaning of each. If all are radii, put each on a line of its own.`,
  twoColumns: (place, { first, second }) =>
    `${place}: “${first}” and “${second}” give the same thing. Set one of them to Ignored.`,
  halfACentre: (place) => `${place}: centres need both x and y.`,
  pinWithoutCentre: (place) =>
    `${place}: a pinned item needs a centre. Give its x and y, and for a sphere z.`,
  notYesOrNo: (place, { text }) =>
    `${place}: “${text}” is neither yes nor no. If this column pins nothing, set it to Ignored.`,
  copiesPlaced: (place) => `${place}: an item with a centre must have a quantity of 1.`,
  ragged: (place) => `${place}: its cells do not match the header’s. A cell with a comma in it needs quotes.`,
  openQuote: (place) => `${place}: a quote opens here, and is not closed.`,
  ambiguousNumber: (place, { text }) =>
    `${place}: “${text}” could have a decimal mark, or a mark between thousands or between numbers.`,
  mixedDecimals: (place, { text }) =>
    `${place}: “${text}” does not have the decimal mark of the other numbers.`,
  mixedUnits: (place, { unit, wanted }) => `${place}: “${unit}” cannot be converted to “${wanted}”.`,
  noUnit: (place) => `${place}: it has no unit, and the others have several.`,
  notALength: (place, { unit }) =>
    `${place}: “${unit}” is not a known length. If the sizes are lengths, write a unit such as mm in its place.`,
  gauge: (place, { text }) =>
    `${place}: “${text}” is a gauge, which does not tell the outer size. Give the outer diameter in a column of its own.`,
  unsavedFormula: (place, { cell }) =>
    `${place}: the formula in ${cell} has no saved value. Type the value here, or open the file in a spreadsheet, recalculate it in full, and save it.`,
  unclearTotals: (place, { text }) =>
    `${place}: it is labelled “${text}”, but is not the sum of the rows above. Remove or rename it.`,
  longLabel: (place, { limit }) => `${place}: a label may have at most ${limit} characters.`,
  expected: (place, { wanted }) => `${place}: it should hold ${parts[wanted]}.`,
  wrongCount: (place, { stated, found }) =>
    `${place}: it announces ${count(stated)} items, but has ${count(found)}.`,
  unknownSeries: (place) =>
    `${place}: its centres fit none of Packomania’s series of radii. Give the file its original name.`,
  notJson: (place, { column }) => `${place}: it is not valid JSON (see column ${column}).`,
  badField: (place, { field }) => `${place}: its field “${field}” is missing or wrong.`,
  notAFrame: (place, { column }) =>
    `${place}: it is not a JSON object with a list of centres (see column ${column}).`,
  coordinates: (place, { wanted }) => `${place}: each centre needs ${wanted} coordinates.`,
  newer: (place) => `${place}: it was written by a newer Quasipack.`,
  readOnly: () => "A trace cannot be edited. Start a method from its layout, and edit that run.",
  noMasses: (place) => `${place}: these items have no masses to balance.`,
  tooFine: (place, { least }) =>
    `${place}: at this size, the computer’s numbers cannot resolve less than ${brief(least)}.`,
  sides: (place, { wanted, found }) => `${place}: these items need a box of ${wanted} sides, not ${found}.`,
  pinned: (place) => `${place}: it is pinned. Unpin it, or move its pin.`,
  oneSize: (place) => `${place}: beside any pinned items, there must be items of just one size to count.`,
  tooManyPairs: (place, { limit }) =>
    `${place}: they cover more than the limit of ${count(limit)} pairs of items.`,
  twoContainers: (place) =>
    `${place}: a box’s sides already give the container. Leave out the radius or the shape.`,
  unserved: (_place, { method, need, offer }) => unserved[need](methods[method].name, methods[offer].name),
};

export const refusals = {
  causes,
  file: "The file",
  cell: (line: number, column: number, title: string) =>
    title ? `Row ${line}, column ${column}, “${title}”` : `Row ${line}, column ${column}`,
  key: (item: number, key: string) => `Item ${item}, “${key}”`,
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
    gap: "Gap",
    wallGap: "Gap at the wall",
    apart: "Least distances",
    box: "Sides of the box",
    aspect: "Shape of the box",
    howMany: "How many fit",
    encoding: "Encoding",
    sheet: "Sheet",
    column: "Column",
    omega: "Angular speed ω",
  },
};
