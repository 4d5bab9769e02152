/** The engine knows a container by one number, its radius. Users know it as they described their problem. */

import { exact } from "./numbers";

export type Sizing = "radius" | "diameter" | "sides";

export interface Sized {
  /** A box's sides, each over its width. Its "radius" is half that width. */
  aspect?: number[];
  units?: { length: string; diameters?: boolean };
}

export const sizing = ({ aspect, units }: Sized): Sizing =>
  aspect ? "sides" : units?.diameters ? "diameter" : "radius";

/** The radius or the diameter, or else a box's width. */
export const span = (sized: Sized, radius: number) => (sizing(sized) === "radius" ? radius : 2 * radius);

/** The size of a container without its unit, such as "12.5" or "300 × 200". */
export function sizeOf(sized: Sized, radius: number, write: (length: number) => string): string {
  return (sized.aspect ?? [1]).map((share) => write(share * span(sized, radius))).join(" × ");
}

/** Drops the last bits, which arithmetic on typed numbers leaves uncertain. */
export const tidy = (length: number) => exact(Number(length.toPrecision(15)));

/** The size of a container that the user chose, as they typed it. */
export const givenSize = (sized: Sized, radius: number) => sizeOf(sized, radius, sized.aspect ? tidy : exact);
