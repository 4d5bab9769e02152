import type { RunInfo } from "#wasm/quasipack.js";
import { withUnit } from "../numbers";
import { type Sized, sizing } from "../sizes";

/** What is being packed. It decides the nouns, the units, and whether there is a centroid to speak of. */
export type Subject = Pick<RunInfo, "dim" | "balance"> & Partial<Pick<RunInfo, "items">> & Sized;

const DISCS = { item: "disc", items: "discs", Item: "Disc", Items: "Discs", size: "area" };
const SPHERES = { item: "sphere", items: "spheres", Item: "Sphere", Items: "Spheres", size: "volume" };

export const nouns = ({ dim }: Subject) => (dim === 3 ? SPHERES : DISCS);

export const hasPins = ({ items }: Subject) => items?.some(({ pin }) => pin) ?? false;

/** Writes a length in the subject's unit, in either language. */
export const lengths =
  ({ units }: Subject) =>
  (number: string) =>
    withUnit(number, units?.length ?? "");

/** What the container's size is called. */
export const sizeName = (subject: Sized) =>
  ({ radius: "radius", diameter: "diameter", sides: "size" })[sizing(subject)];

/** Names a container by its size: "radius 5 mm", "diameter 10 mm" or "a box of 8 × 6 mm". */
export const containers = (subject: Subject) => (size: string) =>
  `${subject.aspect ? "a box of" : sizeName(subject)} ${lengths(subject)(size)}`;
