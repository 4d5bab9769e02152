import type { ReadonlySignal, Signal } from "@preact/signals";
import type {
  ActionSpaces,
  Catalogue,
  Change,
  Diagnosis,
  Edit,
  Exported,
  Frame,
  InputError,
  ItemId,
  Moment,
  Output,
  RunInfo,
  Scene,
  Setup,
  Timeline,
} from "#wasm/quasipack.js";
import type { Checkpoint, Failure, Which, Written } from "../engine/protocol";

/** Guided, a number of steps a second, or flat out. */
export const PACES = ["guided", "1", "10", "100", "1000", "10000", "flat-out"] as const;
export type Pace = (typeof PACES)[number];

export const NEXT_TARGETS = ["phase", "jump", "probe"] as const;
export type NextTarget = (typeof NEXT_TARGETS)[number];

export interface StepRange {
  from: number;
  to: number;
}

/** One moment of a run, whole: its parts always belong together. */
export interface View {
  /** Changes with every load and restart, but not with a seek or an edit. */
  runId: number;
  /** With the edits so far. */
  setup: Setup;
  info: RunInfo;
  frame: Frame;
  /** The whole run as far as it has ever gone, which may be past this frame. */
  timeline: Timeline;
  /**
   * How long this frame is expected to stay up, in milliseconds, and so how long an animation into it may
   * take. It is 0 while frames follow each other at the screen's rate.
   */
  dwell: number;
}

/** An item by its id, or an action space by its rank from 1. */
export type Selection = { kind: "item"; id: ItemId } | { kind: "space"; rank: number };

/** How the container is turned, in radians: about its upright axis, and then towards the viewer. */
export interface Orbit {
  yaw: number;
  pitch: number;
}

/** How the user looks at a moment, where that is not the default. */
export interface Sight {
  /** The best certified layout stands in for the live one. */
  best?: boolean;
  selection?: Selection;
  orbit?: Orbit;
  /** The share of a ball of spheres that is cut away. */
  cut?: number;
}

/** A run, and perhaps a place in it: what a link, a saved run and stored work all come down to. */
export interface Bookmark {
  setup: Setup;
  at?: Checkpoint;
  /** Layouts from a step that it does not open at, for a later revision of its method to go on from. */
  anchor?: Checkpoint;
  sight?: Sight;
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
  /** Playing and `next` pause at these. Set them directly. */
  breakpoints: Signal<readonly Moment[]>;
  /** The breakpoint that the frame on show stopped at. */
  brokeAt: ReadonlySignal<Moment | undefined>;
  /** A range of steps that playing repeats. Set it directly. */
  loop: Signal<StepRange | undefined>;
  /** The step that a long `seek` is replaying toward. */
  seekTarget: ReadonlySignal<number | undefined>;
  /** The run as it stood before its first edit, while there are edits and it was seen. */
  original: ReadonlySignal<View | undefined>;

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
  /**
   * Pauses, and goes to any step, back or forth; with `then`, on to the first such moment after it. A newer
   * seek, or `pause`, cancels it. Returns whether it got as near to the step as the run goes.
   */
  seek(step: number, then?: Moment): Promise<boolean>;
  /**
   * Replays a paused run for one slice of time, toward the first step with this many energy evaluations. Returns
   * true once it is there, or can go no further.
   */
  approachWork(evaluations: number): Promise<boolean>;
  /** A range of the run in finer detail. Undefined if a newer request cancelled it. */
  detail(range: StepRange): Promise<Timeline | undefined>;
  /** Where an item was in the few hundred steps up to this one. */
  trail(item: ItemId): Promise<Float64Array | undefined>;
  /** Of the frame on show. */
  diagnose(): Promise<Diagnosis | InputError | undefined>;
  /** The energy with one item in each of cells × cells squares over the container, by rows from the lowest. */
  energyMap(item: ItemId, cells: number): Promise<Float64Array | undefined>;
  /** What `edit` would make of the frame on show. */
  preview(changes: Change[]): Promise<Scene | undefined>;
  /** The action spaces that only the first `count` discs of the frame on show would leave. */
  spacesAmong(count: number): Promise<ActionSpaces | undefined>;
  /** Pauses and forks the run here, dropping any later edits. The edit takes one step. */
  edit(changes: Change[]): Promise<InputError | undefined>;
  /** Pauses and replaces all the edits. A run that is past the first difference goes back to it. */
  setEdits(edits: Edit[]): Promise<InputError | undefined>;
  /** The run at its latest step. */
  bookmark(): Promise<(Bookmark & { at: Checkpoint }) | undefined>;
  /** Undefined where there is no such layout yet. */
  export(format: Output, which: Which): Promise<Written<Exported> | undefined>;
  /** The saved run's JSON. Undefined for a trace. */
  save(): Promise<Written<{ text: string }> | undefined>;
  restart(): Promise<void>;
  setPace(pace: Pace): void;
  freshSeed(): Promise<string>;
  dispose(): void;
}
