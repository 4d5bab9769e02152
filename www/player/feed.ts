import { signal } from "@preact/signals";
import type { Catalogue, Edit, Setup } from "#wasm/quasipack.js";
import { type Engine, EngineClient } from "../engine/client";
import type { Advanced, EngineAssets, Failure } from "../engine/protocol";
import type { View } from "./types";

/** The longest that the worker runs before it answers, so that Pause is immediate. */
export const SLICE_MILLISECONDS = 12;
/** The time for animating into a frame that the user asked for. */
export const MANUAL_DWELL = 1400;

/** A player's line to its engine, and the view that the answers make. */
export class Feed {
  readonly view = signal<View | undefined>(undefined);
  readonly catalogue = signal<Catalogue | undefined>(undefined);
  readonly failure = signal<Failure | undefined>(undefined);
  /** The view shows these only once a frame made under them has come. */
  edits: Edit[] = [];
  engine: EngineClient | undefined;

  constructor(
    private readonly assets: EngineAssets,
    private readonly onFailure: () => void,
  ) {}

  /** Starts an engine if there is none, or if it has failed. */
  async connect(): Promise<EngineClient> {
    if (!this.engine || this.failure.value) {
      this.failure.value = undefined;
      this.engine = new EngineClient(this.assets, (failure) => {
        this.onFailure();
        this.failure.value = failure;
      });
    }
    const { engine } = this;
    this.catalogue.value = (await engine.catalogue) ?? this.catalogue.value;
    return engine;
  }

  /** Asks about the run on show. The answer is dropped if another has begun meanwhile. */
  async ask<Answer>(request: (api: Engine, runId: number) => Promise<Answer>): Promise<Answer | undefined> {
    const runId = this.view.peek()?.runId;
    if (runId === undefined) return undefined;
    const answer = await this.engine?.call((api) => request(api, runId));
    return runId === this.view.peek()?.runId ? answer : undefined;
  }

  show({ snapshot, info }: Advanced, dwell: number): void {
    const view = this.view.value;
    if (!view) return;
    this.view.value = {
      ...view,
      ...snapshot,
      info: info ?? view.info,
      setup: this.edited(view.setup),
      dwell,
    };
  }

  /** The same object while the edits stay the same, so that those who watch the setup see no change. */
  edited(setup: Setup): Setup {
    const { edits } = this;
    const { edits: shown = [], ...plain } = setup;
    if (shown === edits || shown.length + edits.length === 0) return setup;
    return edits.length > 0 ? { ...plain, edits } : plain;
  }
}
