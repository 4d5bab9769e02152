import type { Setup } from "#wasm/quasipack.js";
import { type Engine, EngineClient } from "../engine/client";
import type { Advanced, EngineAssets, Started } from "../engine/protocol";
import type { Stride } from "./pace";
import type { View } from "./types";

export const MOST_WORKERS = 8;
/** Nobody watches these slices. They only have to end soon enough for a closed worker to stop. */
const SLICE_MILLISECONDS = 200;

/** How many background runs this computer can take side by side. */
export const workersAtHand = () => Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS);

/**
 * One run at a time, flat out in a worker of its own, with no pace and no transport. Each move answers with the view
 * that it ends on, or with undefined once the run is refused or the worker has failed or closed.
 */
export class BackgroundRun {
  private readonly engine: EngineClient;
  private view: View | undefined;

  constructor(
    assets: EngineAssets,
    private readonly onFailure: () => void = () => {},
  ) {
    this.engine = new EngineClient(assets, onFailure);
  }

  close = (): void => this.engine.close();

  async derivedSeed(seed: string, index: number): Promise<string | undefined> {
    await this.engine.catalogue;
    return this.engine.call((api) => api.derivedSeed(seed, index));
  }

  async start(setup: Setup, runId = 1): Promise<View | undefined> {
    await this.engine.catalogue;
    const started = await this.engine.call<Started>((api) => api.start(runId, setup));
    this.view = undefined;
    if (started && "refusal" in started) this.onFailure();
    else if (started) this.view = { runId, setup, info: started.info, ...started.snapshot, dwell: 0 };
    return this.view;
  }

  async runFor(milliseconds: number): Promise<View | undefined> {
    await this.move((api, id) => api.advance(id, { steps: Infinity, until: [], milliseconds }));
    return this.view;
  }

  /** Takes the whole stride however many slices that needs, so it ends on the same step on every machine. */
  async advance({ steps, until }: Stride): Promise<View | undefined> {
    const last = (this.view?.frame.step ?? 0) + steps;
    while (this.view) {
      const slice = { steps: last - this.view.frame.step, until, milliseconds: SLICE_MILLISECONDS };
      const reached = await this.move((api, id) => api.advance(id, slice));
      if (reached || this.view?.frame.end || this.view?.frame.step >= last) break;
    }
    return this.view;
  }

  seek(step: number): Promise<View | undefined> {
    return this.arrive((api, id) => api.seek(id, step, SLICE_MILLISECONDS));
  }

  /** Goes to the first step with at least this many energy evaluations. */
  seekWork(evaluations: number): Promise<View | undefined> {
    return this.arrive((api, id) => api.seekWork(id, evaluations, SLICE_MILLISECONDS));
  }

  private async arrive(request: Move): Promise<View | undefined> {
    let arrived = false;
    while (this.view && !arrived) arrived = await this.move(request);
    return this.view;
  }

  /** Runs one slice, and says whether it reached what it was after. */
  private async move(request: Move): Promise<boolean> {
    const { view } = this;
    const answer = view && (await this.engine.call((api) => request(api, view.runId)));
    this.view = view && answer && { ...view, ...answer.snapshot, info: answer.info ?? view.info };
    return answer?.reached !== undefined;
  }
}

type Move = (api: Engine, runId: number) => Promise<Advanced | undefined>;
