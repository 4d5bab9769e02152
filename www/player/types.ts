import type { ReadonlySignal } from "@preact/signals";
import type { Catalogue, Frame, InputError, RunInfo, Setup, Timeline } from "#wasm/quasipack.js";

/** Guided, a number of steps a second, or flat out. */
export const PACES = ["guided", "1", "10", "100", "1000", "10000", "flat-out"] as const;
export type Pace = (typeof PACES)[number];

export const NEXT_TARGETS = ["phase", "jump", "probe"] as const;
export type NextTarget = (typeof NEXT_TARGETS)[number];

/** Why the engine cannot go on. */
export type Failure = "no-wasm" | "load-failed" | "crashed";

/** One moment of a run, whole: its parts always belong together. */
export interface View {
  /** Changes with every load and restart. */
  runId: number;
  setup: Setup;
  info: RunInfo;
  frame: Frame;
  timeline: Timeline;
  /**
   * How long this frame is expected to stay up, in milliseconds, and so how long an animation into it may
   * take. It is 0 while frames follow each other at the screen's rate.
   */
  dwell: number;
}

/** Where panels read from. They never need to know which method, or what kind of run, is behind it. */
export interface Source {
  /** Undefined until the first run is loaded. */
  view: ReadonlySignal<View | undefined>;
}

/** A live run and its transport. Any number of them can share a page. */
export interface Player extends Source {
  catalogue: ReadonlySignal<Catalogue | undefined>;
  playing: ReadonlySignal<boolean>;
  /** True while `next` is looking for its target; `pause` cancels that. */
  seeking: ReadonlySignal<boolean>;
  pace: ReadonlySignal<Pace>;
  failure: ReadonlySignal<Failure | undefined>;

  /**
   * Starts a run from step 0, playing if the player was. A refused setup comes back as an error, and the
   * current run goes on. After a failure, this starts a new engine.
   */
  load(setup: Setup): Promise<InputError | undefined>;
  /** At the end of a run, plays it again. */
  play(): void;
  pause(): void;
  /** Pauses, and takes one step. */
  step(): Promise<void>;
  /** Pauses at the next target, or at the end. */
  next(target: NextTarget): Promise<void>;
  restart(): Promise<void>;
  setPace(pace: Pace): void;
  freshSeed(): Promise<string>;
  dispose(): void;
}
