// The package's public types. They are apart from the engine's, so that those stay free to change.

/** A built-in instance's name, such as `"2.4"`, or the items. A bare number is a radius, in a typed array too. */
export type Problem = string | readonly (number | Item)[] | (ArrayBufferView & ArrayLike<number>);

/** A disc or a sphere. */
export interface Item {
  radius: number;
  /** Masses turn the balance rule on. Give one to every item, or to none. */
  mass?: number | null | undefined;
  label?: string | undefined;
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

/** Together with the problem, these decide every bit of a run. */
export interface Options {
  /** Discs or spheres. By default 2, or a built-in instance's own. */
  dim?: 2 | 3 | undefined;
  /** The least distance between two items. It does not apply at the wall. */
  gap?: number | undefined;
  /** By default, items with masses keep their centroid at the centre. */
  balance?: Balance | undefined;
  /** By default `"fast"`. */
  method?: Method | undefined;
  /** By default 1. */
  seed?: number | undefined;
  /** Asks whether the items fit in this container, instead of looking for the smallest. */
  radius?: number | undefined;
  /** The most steps to take. */
  steps?: number | undefined;
  /** Stops at the first certified radius at or below this. */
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
  /** The container's radius. */
  radius: number;
  certified: true;
  /** The centroid's distance from the centre; null without a balance rule. */
  offset: number | null;
  /** The least distance between two items; null for a single item. */
  leastGap: number | null;
  dim: 2 | 3;
  /** The gap that was asked for. */
  gap: number;
  /** The balance rule; null without masses. */
  balance:
    | { kind: "centred" }
    | { kind: "offset"; limit: number }
    | { kind: "unbalance"; limit: number; omega: number }
    | null;
  /** Only a file can name its units, so here they are empty. */
  units: { length: string; mass: string };
  method: Method;
  seed: number;
  /** The steps that were taken. With `seed`, they repeat the run. */
  steps: number;
  /** The papers' radii for this very problem, if it is one of theirs. */
  published: { method: Method; year: number; radius: number }[];
  /** In the order of the input. */
  items: PlacedItem[];
}

export interface PlacedItem extends Centre {
  /** The item's label, or else its number from 1. */
  label: string;
  radius: number;
  mass: number | null;
}

/** Why a run ended. Only `"impossible"` is a proof that nothing fits. */
export type End = "converged" | "fits" | "notFound" | "impossible" | "targetReached" | "outOfSteps";

/** The search as it stands. It is not certified: the items may overlap. */
export interface State {
  /** The steps taken so far. */
  steps: number;
  /** The radius that is being tried. */
  container: number;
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
  /** The best certified layout so far. With `radius`, there is none until one fits. */
  best(): Layout | undefined;
  /** Releases the run's memory now, rather than at a later garbage collection. */
  free(): void;
}
