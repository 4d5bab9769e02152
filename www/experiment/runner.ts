import { signal } from "@preact/signals";
import type { ExperimentReport, InputError } from "#wasm/quasipack.js";
import { EngineClient } from "../engine/client";
import type { Conditions, EngineAssets, Failure } from "../engine/protocol";

/** Often enough to watch the figures settle, and seldom enough to read them. */
const SLICE_MILLISECONDS = 120;

export interface Measurement {
  conditions: Conditions;
  report: ExperimentReport;
}

/** Runs the experiment in a worker of its own, which lives only as long as it has work. */
export class ExperimentRunner {
  readonly measurement = signal<Measurement | undefined>(undefined);
  readonly running = signal(false);
  readonly failure = signal<Failure | undefined>(undefined);
  private engine: EngineClient | undefined;

  constructor(private readonly assets: EngineAssets) {}

  /** Settles when the experiment ends, is stopped or is refused. */
  async run(conditions: Conditions): Promise<InputError | undefined> {
    this.stop();
    this.failure.value = undefined;
    this.running.value = true;
    const engine = new EngineClient(this.assets, (failure) => (this.failure.value = failure));
    this.engine = engine;
    await engine.catalogue;
    const refusal = await engine.call<InputError | undefined>((api) => api.startExperiment(conditions));
    if (!refusal) await this.follow(engine, conditions);
    if (this.engine === engine) this.stop();
    return refusal;
  }

  /** Ends the worker, since a single start with a tiny step can outlast any slice. */
  stop = (): void => {
    this.engine?.close();
    this.engine = undefined;
    this.running.value = false;
  };

  private async follow(engine: EngineClient, conditions: Conditions): Promise<void> {
    // The first slice is empty, and clears the figures of the run before.
    for (let milliseconds = 0; ; milliseconds = SLICE_MILLISECONDS) {
      const report = await engine.call<ExperimentReport | undefined>(
        (api) => api.advanceExperiment(milliseconds),
        Infinity,
      );
      if (!report) return;
      this.measurement.value = { conditions, report };
      if (report.progress >= 1) return;
    }
  }
}
