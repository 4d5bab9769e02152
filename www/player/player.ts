import { batch, signal } from "@preact/signals";
import type { Catalogue, Frame, InputError, Moment, Setup } from "#wasm/quasipack.js";
import { EngineClient } from "../engine/client";
import type { EngineAssets, Started } from "../engine/protocol";
import { Guide } from "./guide";
import { flatOut, type Pacer, type Stride, steadyPacer } from "./pace";
import type { Failure, NextTarget, Pace, Player, View } from "./types";

/** The longest that the worker runs before it answers, so that Pause is immediate. */
const SLICE_MILLISECONDS = 12;
/** The time for animating into a frame that the user asked for. */
const MANUAL_DWELL = 1400;
const FIRST_FRAME_DWELL = 900;

const NEXT_MOMENT: Record<NextTarget, Moment> = { phase: "phaseChange", jump: "jump", probe: "probeStart" };

/** A method that shrinks its own container has no probes to wait for; its milestones are its new bests. */
const momentOf = (target: NextTarget, view: View | undefined): Moment =>
  target === "probe" && view?.info.shrinks ? "newBest" : NEXT_MOMENT[target];

export function createPlayer(assets: EngineAssets): Player {
  return new LivePlayer(assets);
}

class LivePlayer implements Player {
  readonly view = signal<View | undefined>(undefined);
  readonly catalogue = signal<Catalogue | undefined>(undefined);
  readonly playing = signal(false);
  readonly seeking = signal(false);
  readonly pace = signal<Pace>("guided");
  readonly failure = signal<Failure | undefined>(undefined);

  private engine: EngineClient | undefined;
  private runs = 0;
  private guide = new Guide();
  /** Playing or seeking. Each new activity aborts the one before. */
  private activity = new AbortController();

  constructor(private readonly assets: EngineAssets) {}

  load = async (setup: Setup): Promise<InputError | undefined> => {
    const runId = ++this.runs;
    const engine = await this.connect();
    const started = await engine.call<Started>((api) => api.start(runId, setup));
    if (!started || "refusal" in started) return started?.refusal;
    this.guide = new Guide(started.info.published);
    this.interrupt();
    this.view.value = { runId, setup, info: started.info, ...started.snapshot, dwell: FIRST_FRAME_DWELL };
    if (this.playing.value) void this.playOn(FIRST_FRAME_DWELL);
    return undefined;
  };

  play = (): void => {
    this.playing.value = true;
    if (this.view.value?.frame.end) void this.restart();
    else void this.playOn(0);
  };

  pause = (): void => {
    this.interrupt();
    this.playing.value = false;
  };

  step = async (): Promise<void> => {
    this.pause();
    await this.advance({ steps: 1, until: [] }, () => MANUAL_DWELL);
  };

  next = async (target: NextTarget): Promise<void> => {
    this.pause();
    const { signal } = this.activity;
    this.seeking.value = true;
    const stride = { steps: Infinity, until: [momentOf(target, this.view.value)] };
    while (!signal.aborted) {
      const outcome = await this.advance(stride, (_, reached) => (reached ? MANUAL_DWELL : 0));
      if (outcome !== "more" && !signal.aborted) this.interrupt();
    }
  };

  restart = async (): Promise<void> => {
    if (this.view.value) await this.load(this.view.value.setup);
  };

  setPace = (pace: Pace): void => {
    this.pace.value = pace;
    if (this.playing.value) void this.playOn(0);
  };

  freshSeed = async (): Promise<string> => String((await this.engine?.call((api) => api.freshSeed())) ?? 1);

  dispose = (): void => {
    this.pause();
    this.engine?.close();
  };

  private async connect(): Promise<EngineClient> {
    if (!this.engine || this.failure.value) {
      this.failure.value = undefined;
      this.engine = new EngineClient(this.assets, (failure) => {
        this.pause();
        this.failure.value = failure;
      });
    }
    const { engine } = this;
    this.catalogue.value = (await engine.catalogue) ?? this.catalogue.value;
    return engine;
  }

  private interrupt(): AbortSignal {
    this.activity.abort();
    this.activity = new AbortController();
    this.seeking.value = false;
    return this.activity.signal;
  }

  private pacer(): Pacer {
    const pace = this.pace.value;
    if (pace === "guided") return this.guide;
    return pace === "flat-out" ? flatOut : steadyPacer(Number(pace));
  }

  private async playOn(delay: number): Promise<void> {
    const [signal, pacer] = [this.interrupt(), this.pacer()];
    let last = performance.now();
    await rest(delay);
    while (!signal.aborted && this.view.value) {
      const now = performance.now();
      const stride = pacer.stride(this.view.value.frame, now - last);
      last = now;
      // The worker runs while the screen refreshes. Flat out, it waits for neither.
      const refreshed = pacer === flatOut ? undefined : rest(0);
      if ((await this.advance(stride, (frame) => pacer.dwell(frame))) === "over") return;
      const { dwell } = this.view.value;
      await (dwell > 0 ? rest(dwell - (performance.now() - now)) : refreshed);
    }
  }

  /** Runs one slice and shows its last step, unless another run has begun meanwhile. */
  private async advance(
    stride: Stride,
    dwell: (frame: Frame, reached: boolean) => number,
  ): Promise<"reached" | "more" | "over"> {
    const view = this.view.value;
    if (!view) return "over";
    const slice = { ...stride, milliseconds: SLICE_MILLISECONDS };
    const answer = await this.engine?.call((api) => api.advance(view.runId, slice));
    if (!answer || this.view.value?.runId !== view.runId) return "over";
    const { frame } = answer.snapshot;
    batch(() => {
      this.view.value = {
        ...view,
        ...answer.snapshot,
        dwell: frame.end ? MANUAL_DWELL : dwell(frame, answer.reached),
      };
      if (frame.end) this.playing.value = false;
    });
    if (frame.end) return "over";
    return answer.reached ? "reached" : "more";
  }
}

/** Waits this long, or for the screen's next refresh. */
function rest(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) =>
    milliseconds > 0 ? setTimeout(resolve, milliseconds) : requestAnimationFrame(resolve),
  );
}
