import { batch, signal } from "@preact/signals";
import type { Timeline } from "#wasm/quasipack.js";
import { type Feed, SLICE_MILLISECONDS } from "./feed";
import type { StepRange } from "./types";

/** Most seeks arrive within one slice of this length, and so show no frame on the way. */
const SEEK_MILLISECONDS = 80;

/** Replays a run, to a step or over a range. */
export class Seeker {
  readonly target = signal<number | undefined>(undefined);
  private lastSeek: Promise<unknown> = Promise.resolve();
  private details = 0;

  constructor(
    private readonly feed: Feed,
    private readonly onFrame: () => void,
  ) {}

  /** Returns whether it arrived. */
  async goTo(step: number, signal: AbortSignal, dwell: number): Promise<boolean> {
    // A drag asks for many seeks. Waiting here lets all but the latest be cancelled before they cost anything.
    await this.lastSeek;
    const target = Math.max(0, Math.round(step));
    while (!signal.aborted) {
      const asked = this.feed.ask((api, id) => api.seek(id, target, SEEK_MILLISECONDS));
      this.lastSeek = asked;
      const answer = await asked;
      const arrived = answer?.reached !== undefined;
      batch(() => {
        if (answer) this.feed.show(answer, arrived ? dwell : 0);
        this.onFrame();
        if (!signal.aborted) this.target.value = answer && !arrived ? target : undefined;
      });
      if (!answer || arrived) return arrived;
    }
    return false;
  }

  approachWork = async (evaluations: number): Promise<boolean> => {
    const answer = await this.feed.ask((api, id) => api.seekWork(id, evaluations, SEEK_MILLISECONDS));
    if (answer) this.feed.show(answer, 0);
    return !answer || answer.reached !== undefined;
  };

  detail = async ({ from, to }: StepRange): Promise<Timeline | undefined> => {
    const { feed } = this;
    const [ticket, runId] = [++this.details, feed.view.value?.runId];
    const isWanted = () => ticket === this.details && runId === feed.view.value?.runId && feed.engine?.isOpen;
    await feed.ask((api, id) => api.beginDetail(id, from, to));
    while (isWanted()) {
      const timeline = await feed.ask((api, id) => api.detail(id, SLICE_MILLISECONDS));
      if (timeline && isWanted()) return timeline;
    }
    return undefined;
  };
}
