import type {
  ActionSpaces,
  Catalogue,
  Change,
  Diagnosis,
  Edit,
  ExperimentReport,
  Exported,
  InputError,
  ItemId,
  Output,
  RunInfo,
  Scene,
  Setup,
  Slice,
  Snapshot,
  Timeline,
} from "#wasm/quasipack.js";

/** How to get a worker and the wasm. They are handed in, because an embed cannot load them by URL. */
export interface EngineAssets {
  spawnWorker(): Worker;
  loadWasm(): Promise<WebAssembly.Module>;
}

/** Why the engine cannot go on. */
export type Failure = "no-wasm" | "load-failed" | "crashed";

export type Started = { refusal: InputError } | { info: RunInfo; snapshot: Snapshot };

export interface Advanced {
  snapshot: Snapshot;
  /** Present when passing an edit, either way, has changed it. */
  info: RunInfo | undefined;
  /** For a slice, the index of the moment that it stopped at. For a seek, 0 once it has arrived. */
  reached: number | undefined;
}

/** The best certified layout so far, or the one at this step. */
export type Which = "best" | "live";

/** A step of a run, with what it takes to check a replay to it, or to do without one. */
export interface Checkpoint {
  step: number;
  digest?: string;
  /** The layouts, as CSV. A trace has none. */
  live?: string;
  best?: string;
}

/** A file's text, and the step that it was written at. */
export type Written<Content> = Content & { step: number };

/** The LS experiment's numbers, as typed. */
export interface Conditions {
  radius: string;
  stepSize: string;
  seed: string;
}

/** What the worker offers. It holds one run, and ignores a request that names an older one. */
export interface EngineApi {
  init(wasm: WebAssembly.Module): Promise<Catalogue>;
  /** A refused setup leaves the present run as it is. */
  start(runId: number, setup: Setup): Started;
  advance(runId: number, slice: Slice): Advanced | undefined;
  seek(runId: number, step: number, milliseconds: number): Advanced | undefined;
  /** Like `seek`, to the first step with at least this many energy evaluations. */
  seekWork(runId: number, evaluations: number, milliseconds: number): Advanced | undefined;
  /** A refusal leaves the edits as they were. */
  setEdits(runId: number, edits: Edit[]): InputError | undefined;
  preview(runId: number, changes: Change[]): Scene | undefined;
  spacesAmong(runId: number, count: number): ActionSpaces | undefined;
  energyMap(runId: number, item: ItemId, cells: number): Float64Array | undefined;
  beginDetail(runId: number, from: number, to: number): void;
  /** Undefined until the range is whole. */
  detail(runId: number, milliseconds: number): Timeline | undefined;
  trail(runId: number, item: ItemId): Float64Array | undefined;
  diagnose(runId: number): Diagnosis | InputError | undefined;
  checkpoint(runId: number): Checkpoint | undefined;
  /** Undefined where there is no such layout yet. */
  export(runId: number, format: Output, which: Which): Written<Exported> | undefined;
  /** Undefined for a trace. */
  save(runId: number): Written<{ text: string }> | undefined;
  startExperiment(conditions: Conditions): InputError | undefined;
  advanceExperiment(milliseconds: number): ExperimentReport | undefined;
  freshSeed(): number;
  derivedSeed(seed: string, index: number): string;
}
