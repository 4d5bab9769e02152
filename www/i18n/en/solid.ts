import type { Sized } from "../sizes";
import { sizeName } from "./subject";

export const solid = {
  keys:
    "The arrow keys turn the container, and pan with Shift. Plus and minus zoom, and 0 fits the container. " +
    "Enter picks the next sphere, and Escape lets it go.",
  round: (size: string, sized: Sized) => `a spherical container of ${sizeName(sized)} ${size}`,
  live: (spheres: number, container: string, overlaps: number) =>
    `Live layout in ${container}. Spheres: ${spheres}. Overlaps: ${overlaps}.`,
  certified: (spheres: number, container: string) =>
    `Best certified layout, in ${container}. Spheres: ${spheres}. Nothing overlaps.`,
  mostPained: (label: string) => `Sphere ${label} is in most pain.`,
  selected: (label: string) => `Sphere ${label} is selected.`,
  pin: () => "Pin",
  unpin: () => "Unpin",
  editing: "Drag a sphere or the wall. Drop with Shift to swap.",
  cut: "Cut",
  cutHint: "Slice away the near side to look inside",
  sphere: (label: string) => `Sphere ${label}`,
  radius: "Radius",
  diameter: "Diameter",
  pain: "Pain",
  contacts: "Presses on",
  wall: "the wall",
  nothing: "nothing",
  list: (names: string[]) => names.join(", "),
  close: "Let this sphere go",
};
