import { signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import { EngineClient } from "../engine/client";
import type { EngineAssets, Started } from "../engine/protocol";
import type { View } from "../player/types";

/** Long enough that frames cost little of a worker's time, and short enough to time a fall fairly. */
const SLICE = { steps: Infinity, milliseconds: 40, until: [] };

/** One run of a race, flat out in a worker that lives only as long as the run. */
export class Lane {
  readonly view = signal<View | undefined>(undefined);
  readonly failed = signal(false);
  private readonly engine: EngineClient;

  constructor(
    assets: EngineAssets,
    /** Which of the seeds derived from the race's it takes. */
    readonly index: number,
  ) {
    this.engine = new EngineClient(assets, () => (this.failed.value = true));
  }

  /** Settles when the run ends, fails or is stopped. Its last view stays. */
  async run(runId: number, setup: Setup, onSlice: () => void): Promise<void> {
    let view = await this.start(runId, setup);
    while (view) {
      this.view.value = view;
      onSlice();
      view = view.frame.end ? undefined : await this.advance(view);
    }
    this.stop();
  }

  stop(): void {
    this.engine.close();
  }

  private async start(runId: number, shared: Setup): Promise<View | undefined> {
    await this.engine.catalogue;
    const seed = await this.engine.call((api) => api.derivedSeed(shared.seed, this.index));
    if (seed === undefined) return undefined;
    const setup = { ...shared, seed };
    const started = await this.engine.call<Started>((api) => api.start(runId, setup));
    if (!started) return undefined;
    if ("info" in started) return { runId, setup, info: started.info, ...started.snapshot, dwell: 0 };
    this.failed.value = true;
    return undefined;
  }

  private async advance(view: View): Promise<View | undefined> {
    const answer = await this.engine.call((api) => api.advance(view.runId, SLICE));
    return answer && { ...view, ...answer.snapshot };
  }
}
