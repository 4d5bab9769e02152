import { signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { BackgroundRun } from "../player/background";
import type { View } from "../player/types";

/** Long enough that frames cost little of a worker's time, and short enough to time a fall fairly. */
const SLICE_MILLISECONDS = 40;

/** One run of a race, flat out in a worker that lives only as long as the run. */
export class Lane {
  readonly view = signal<View | undefined>(undefined);
  readonly failed = signal(false);
  private readonly engine: BackgroundRun;

  constructor(
    assets: EngineAssets,
    /** Which of the seeds derived from the race's it takes. */
    readonly index: number,
  ) {
    this.engine = new BackgroundRun(assets, () => (this.failed.value = true));
  }

  /** Settles when the run ends, fails or is stopped. Its last view stays. */
  async run(runId: number, setup: Setup, onSlice: () => void): Promise<void> {
    const seed = await this.engine.derivedSeed(setup.seed, this.index);
    let view = seed === undefined ? undefined : await this.engine.start({ ...setup, seed }, runId);
    while (view) {
      this.view.value = view;
      onSlice();
      view = view.frame.end ? undefined : await this.engine.runFor(SLICE_MILLISECONDS);
    }
    this.stop();
  }

  stop(): void {
    this.engine.close();
  }
}
