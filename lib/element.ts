// The types of `quasipack/element`, whose code is the site's quasi-pack.js.

import type { Method } from "./types.ts";

/** What `<quasi-pack>` takes. Changing one takes effect at once. */
export interface QuasiPackAttributes {
  /** A built-in problem, such as "2.4" or "spheres-15". */
  problem?: string;
  /** Your own items instead, such as "3, 2, 1x5". */
  radii?: string;
  masses?: string;
  /** Your own items as CSV, which may have labels and pins. */
  text?: string;
  dim?: "2" | "3" | 2 | 3;
  /** The least distance between items, and from each to the wall. */
  gap?: string | number;
  "wall-gap"?: string | number;
  /** Least distances between named items, such as "P1,P2=300; A,B=20". */
  apart?: string;
  /** How far the centre of mass may lie from the centre. */
  "max-offset"?: string | number;
  method?: Method;
  seed?: string | number;
  /** The container to fit in. Without it, the radius is minimised. */
  radius?: string | number;
  /** A box to fit in instead, such as "300x200". */
  box?: string;
  /** Asks for the least box of this shape, such as "3:2". */
  aspect?: string;
  /** Asks how many items of one size fit in `radius` or `box`. */
  "how-many"?: boolean;
  /** The marks to draw, such as "pain overlaps", or "none". */
  layers?: string;
  controls?: "none" | "basic" | "full";
  /** Guided, steps a second, or flat out. */
  pace?: "guided" | "1" | "10" | "100" | "1000" | "10000" | "flat-out";
  /** Waits for Play. */
  paused?: boolean;
  /** Without it, the language of the text around the element. */
  lang?: string;
  /** The address of a Quasipack site to link to. Empty hides the link. */
  workbench?: string;
}

declare global {
  interface HTMLElementTagNameMap {
    "quasi-pack": HTMLElement;
  }
}
