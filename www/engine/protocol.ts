import type {
  Catalogue,
  ExperimentReport,
  InputError,
  RunInfo,
  Setup,
  Slice,
  Snapshot,
} from "#wasm/quasipack.js";

/** How to get a worker and the wasm. They are handed in, because an embed cannot load them by URL. */
export interface EngineAssets {
  spawnWorker(): Worker;
  loadWasm(): Promise<WebAssembly.Module>;
}

export type Started = { refusal: InputError } | { info: RunInfo; snapshot: Snapshot };

export interface Advanced {
  snapshot: Snapshot;
  /** Whether the slice stopped at one of its moments. */
  reached: boolean;
}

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
  startExperiment(conditions: Conditions): InputError | undefined;
  advanceExperiment(milliseconds: number): ExperimentReport | undefined;
  freshSeed(): number;
  derivedSeed(seed: string, index: number): string;
}
