// The package's public types. They are apart from the engine's, so that those stay free to change.

/** A built-in instance's name, such as `"2.4"`, or the items. A bare number is a radius, in a typed array too. */
export type Problem = string | readonly (number | Item)[] | (ArrayBufferView & ArrayLike<number>);

/** A disc or a sphere. */
export interface Item {
  radius: number;
  /** Masses turn the balance rule on. Give one to every item, or to none; a pinned item needs none. */
  mass?: number | null | undefined;
  label?: string | undefined;
  /** Holds the item at `x`, `y` and perhaps `z`. With a mass of 0, or none, it is a keep-out zone. */
  pinned?: boolean | undefined;
  /** These three count only for a pinned item. */
  x?: number | undefined;
  y?: number | undefined;
  z?: number | undefined;
}

/** A position, from the container's centre. Only spheres have `z`. */
export interface Centre {
  x: number;
  y: number;
  z?: number;
}

export type Method = "fast" | "qpas" | "qpcfa" | "ls" | "tsh";

/** No balance rule, or its limit: on the centroid's offset, or on ω² × total mass × offset. */
export type Balance = false | { maxOffset: number } | { maxUnbalance: number; omega?: number | undefined };

/** The least distance between the edges of the items labelled `first` and those labelled `second`. */
export interface Apart {
  first: string;
  second: string;
  distance: number;
}

/** Together with the problem, these decide every bit of a run. */
export interface Options {
  /** Discs or spheres. By default 2, or a built-in instance's own. */
  dim?: 2 | 3 | undefined;
  /** The least distance between two items. It does not apply at the wall. */
  gap?: number | undefined;
  /** The least distance from every item's edge to the wall. */
  wallGap?: number | undefined;
  /** An item without a label goes by its number from 1. */
  apart?: readonly Apart[] | undefined;
  /** By default, items with masses keep their centroid at the centre. */
  balance?: Balance | undefined;
  /** By default `"fast"`. */
  method?: Method | undefined;
  /** By default 1. */
  seed?: number | undefined;
  /** Asks whether the items fit in this container, instead of looking for the smallest. */
  radius?: number | undefined;
  /** Asks whether they fit in a box of these sides: two for discs, and three for spheres. */
  box?: readonly number[] | undefined;
  /** Looks for the least box of this shape, such as `[3, 2]`. */
  aspect?: readonly number[] | undefined;
  /** Fills `radius` or `box` with as many as fit of one size of item, beside any pins. */
  howMany?: boolean | undefined;
  /** The most steps to take. */
  steps?: number | undefined;
  /** Stops at the first certified radius at or below this; for a box, its width. */
  target?: number | undefined;
  /** Where the items begin, in their order. They may overlap. A layout's `items` will do. */
  start?: readonly Centre[] | undefined;
}

export interface SolveOptions extends Options {
  /** Stops after this long, with the best layout so far. It replaces the default limit on steps. */
  seconds?: number | undefined;
  /** Cancels the search; `solve` then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A certified layout. It is what `quasipack solve --format json` writes. */
export interface Layout {
  format: "quasipack-layout";
  version: number;
  /** The container's radius; for a box, half its width. */
  radius: number;
  /** The sides of a box that holds the items, centred on the origin. */
  box?: number[];
  /** With `howMany`: how many were placed beside the pins, and a proof that no more than `atMost` can be. */
  count?: { found: number; atMost: number };
  certified: true;
  /** The centroid's distance from the centre; null without a balance rule. */
  offset: number | null;
  /** The least distance between two items; null for a single item. */
  leastGap: number | null;
  dim: 2 | 3;
  /** The gap that was asked for. */
  gap: number;
  /** These three are there if they were asked for. `aspect` is the shape of `box`. */
  wallGap?: number;
  apart?: Apart[];
  aspect?: number[];
  /** The balance rule; null without masses. */
  balance:
    | { kind: "centred" }
    | { kind: "offset"; limit: number }
    | { kind: "unbalance"; limit: number; omega: number }
    | null;
  /** Only a file can name its units, so here they are empty. */
  units: { length: string; mass: string };
  method: Method;
  /** Of the method, which gives other layouts in another revision. Absent means 1. */
  revision?: number;
  seed: number;
  /** The steps that were taken. With `seed`, they repeat the run. */
  steps: number;
  /** The papers' radii for this very problem, if it is one of theirs. */
  published: { method: Method; year: number; radius: number }[];
  /** In the order of the input. With `howMany`, the pins come first. */
  items: PlacedItem[];
}

export interface PlacedItem extends Centre {
  /** The item's label, or else its number from 1. */
  label: string;
  radius: number;
  mass: number | null;
  pinned?: true;
}

/** Why a run ended. Only `"impossible"` is a proof that nothing fits. */
export type End = "converged" | "fits" | "notFound" | "impossible" | "targetReached" | "outOfSteps";

/** The search as it stands. It is not certified: the items may overlap. */
export interface State {
  /** The steps taken so far. */
  steps: number;
  /** The radius that is being tried; for a box, half its width. */
  container: number;
  /** The sides of the box that is being tried. */
  box?: number[];
  /** The sum of the squared depths of the overlaps. */
  energy: number;
  /** In the order of the input. */
  items: (Centre & { radius: number })[];
  /** Undefined while the run goes on. */
  end: End | undefined;
}

/** A run that moves only when it is told to. How its steps are batched never changes the result. */
export interface Stepper {
  /** Takes `count` steps (by default 1), or fewer if the run ends. It blocks until they are done. */
  step(count?: number): State;
  /** The best certified layout so far. With `radius`, `box` or pins, there is none until one fits. */
  best(): Layout | undefined;
  /** Releases the run's memory now, rather than at a later garbage collection. */
  free(): void;
}
