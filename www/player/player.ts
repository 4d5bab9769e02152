import { batch, computed, signal } from "@preact/signals";
import type {
  Catalogue,
  Change,
  Diagnosis,
  Edit,
  Frame,
  InputError,
  ItemId,
  Moment,
  Setup,
  Timeline,
} from "#wasm/quasipack.js";
import { type Engine, EngineClient } from "../engine/client";
import type { Advanced, EngineAssets, Started } from "../engine/protocol";
import { Guide } from "./guide";
import { flatOut, type Pacer, type Stride, steadyPacer } from "./pace";
import type { Failure, NextTarget, Pace, Player, StepRange, View } from "./types";

/** The longest that the worker runs before it answers, so that Pause is immediate. */
const SLICE_MILLISECONDS = 12;
/** Most seeks arrive within one slice of this length, and so show no frame on the way. */
const SEEK_MILLISECONDS = 80;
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
  readonly breakpoints = signal<readonly Moment[]>([]);
  readonly brokeAt = signal<Moment | undefined>(undefined);
  readonly loop = signal<StepRange | undefined>(undefined);
  readonly seekTarget = signal<number | undefined>(undefined);
  readonly original = signal<View | undefined>(undefined);
  /** The next to redo is the last. */
  private readonly undone = signal<readonly Edit[]>([]);
  readonly canRedo = computed(() => this.undone.value.length > 0);

  private engine: EngineClient | undefined;
  private runs = 0;
  private guide = new Guide();
  /** The view shows these only once a frame made under them has come. */
  private edits: Edit[] = [];
  /** Playing or seeking. Each new activity aborts the one before. */
  private activity = new AbortController();
  private lastSeek: Promise<unknown> = Promise.resolve();
  private lastFork: Promise<unknown> = Promise.resolve();
  private details = 0;

  constructor(private readonly assets: EngineAssets) {}

  load = async (setup: Setup): Promise<InputError | undefined> => {
    const runId = ++this.runs;
    const engine = await this.connect();
    const started = await engine.call<Started>((api) => api.start(runId, setup));
    if (!started || "refusal" in started) return started?.refusal;
    this.guide = new Guide(started.info.published);
    this.edits = setup.edits ?? [];
    this.interrupt();
    batch(() => {
      this.view.value = { runId, setup, info: started.info, ...started.snapshot, dwell: FIRST_FRAME_DWELL };
      this.brokeAt.value = this.loop.value = this.original.value = undefined;
      this.undone.value = [];
    });
    if (this.playing.value) void this.playOn(FIRST_FRAME_DWELL);
    return undefined;
  };

  play = (): void => {
    this.playing.value = true;
    if (this.view.value?.frame.end && !this.loop.value) void this.restart();
    else void this.playOn(0);
  };

  pause = (): void => {
    this.interrupt();
    this.playing.value = false;
  };

  step = async (): Promise<void> => {
    this.pause();
    await this.advance({ steps: 1, until: [] }, () => MANUAL_DWELL, []);
  };

  next = (target: NextTarget): Promise<void> => {
    this.pause();
    return this.runUntil(momentOf(target, this.view.value), this.breakpoints.value);
  };

  seek = async (step: number, then?: Moment): Promise<void> => {
    this.pause();
    const { signal } = this.activity;
    await this.goTo(step, signal, then ? 0 : MANUAL_DWELL);
    if (then && !signal.aborted) await this.runUntil(then, []);
  };

  detail = async ({ from, to }: StepRange): Promise<Timeline | undefined> => {
    const [ticket, runId] = [++this.details, this.view.value?.runId];
    const isWanted = () => ticket === this.details && runId === this.view.value?.runId && this.engine?.isOpen;
    await this.ask((api, id) => api.beginDetail(id, from, to));
    while (isWanted()) {
      const timeline = await this.ask((api, id) => api.detail(id, SLICE_MILLISECONDS));
      if (timeline && isWanted()) return timeline;
    }
    return undefined;
  };

  trail = (item: ItemId) => this.ask((api, id) => api.trail(id, item));
  diagnose = () => this.ask<Diagnosis | InputError | undefined>((api, id) => api.diagnose(id));
  preview = (changes: Change[]) => this.ask((api, id) => api.preview(id, changes));

  edit = (changes: Change[]): Promise<InputError | undefined> =>
    this.inTurn(({ step }) => {
      const earlier = this.edits.filter((edit) => edit.step < step);
      return this.fork([...earlier, { step, changes }], [], step + 1);
    });

  undo = (): Promise<void> => this.inTurn(() => this.undoFrom(this.edits.length - 1));
  undoAll = (): Promise<void> => this.inTurn(() => this.undoFrom(0));

  redo = (): Promise<void> =>
    this.inTurn(async () => {
      const edit = this.undone.value.at(-1);
      if (edit) await this.fork([...this.edits, edit], this.undone.value.slice(0, -1), edit.step + 1);
    });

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

  /** Asks about the run on show. The answer is dropped if another has begun meanwhile. */
  private async ask<Answer>(
    request: (api: Engine, runId: number) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const runId = this.view.peek()?.runId;
    if (runId === undefined) return undefined;
    const answer = await this.engine?.call((api) => request(api, runId));
    return runId === this.view.peek()?.runId ? answer : undefined;
  }

  private interrupt(): AbortSignal {
    this.activity.abort();
    this.activity = new AbortController();
    this.seeking.value = false;
    this.seekTarget.value = undefined;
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
      const [now, { frame }, loop] = [performance.now(), this.view.value, this.loop.value];
      if (loop && (frame.step >= loop.to || frame.step < loop.from || frame.end)) {
        await this.goTo(loop.from, signal, 0);
        if (this.view.value.frame.end || loop.to <= loop.from) return this.pause();
        continue;
      }
      const { steps, until } = pacer.stride(frame, now - last);
      const stride = { steps: Math.min(steps, (loop?.to ?? Infinity) - frame.step), until };
      last = now;
      // The worker runs while the screen refreshes. Flat out, it waits for neither.
      const refreshed = pacer === flatOut ? undefined : rest(0);
      if ((await this.advance(stride, (shown) => pacer.dwell(shown), this.breakpoints.value)) === "over")
        return;
      const { dwell } = this.view.value;
      await (dwell > 0 ? rest(dwell - (performance.now() - now)) : refreshed);
    }
  }

  private async runUntil(moment: Moment, breakpoints: readonly Moment[]): Promise<void> {
    const { signal } = this.activity;
    this.seeking.value = true;
    const stride = { steps: Infinity, until: [moment] };
    while (!signal.aborted) {
      const outcome = await this.advance(stride, (_, reached) => (reached ? MANUAL_DWELL : 0), breakpoints);
      if ((outcome !== "more" || this.view.value?.frame.end) && !signal.aborted) this.interrupt();
    }
  }

  /** Runs one slice and shows its last step. */
  private async advance(
    { steps, until }: Stride,
    dwell: (frame: Frame, reached: boolean) => number,
    breakpoints: readonly Moment[],
  ): Promise<"reached" | "more" | "over"> {
    const slice = { steps, until: [...breakpoints, ...until], milliseconds: SLICE_MILLISECONDS };
    const answer = await this.ask((api, id) => api.advance(id, slice));
    if (!answer) return "over";
    const { frame } = answer.snapshot;
    const reached = answer.reached !== undefined;
    const breakpoint = breakpoints[answer.reached ?? -1];
    const rests = breakpoint !== undefined || (frame.end !== undefined && !this.loop.value);
    batch(() => {
      this.show(answer, rests ? MANUAL_DWELL : dwell(frame, reached));
      this.brokeAt.value = breakpoint;
      if (rests) this.playing.value = false;
    });
    if (rests) return "over";
    return reached ? "reached" : "more";
  }

  private async goTo(step: number, signal: AbortSignal, dwell: number): Promise<void> {
    // A drag asks for many seeks. Waiting here lets all but the latest be cancelled before they cost anything.
    await this.lastSeek;
    const target = Math.max(0, Math.round(step));
    while (!signal.aborted) {
      const asked = this.ask((api, id) => api.seek(id, target, SEEK_MILLISECONDS));
      this.lastSeek = asked;
      const answer = await asked;
      const arrived = answer?.reached !== undefined;
      batch(() => {
        if (answer) this.show(answer, arrived ? dwell : 0);
        this.brokeAt.value = undefined;
        if (!signal.aborted) this.seekTarget.value = answer && !arrived ? target : undefined;
      });
      if (!answer || arrived) return;
    }
  }

  private show({ snapshot, info }: Advanced, dwell: number): void {
    const view = this.view.value;
    if (view)
      this.view.value = {
        ...view,
        ...snapshot,
        info: info ?? view.info,
        setup: withEdits(view.setup, this.edits),
        dwell,
      };
  }

  /** Pauses, and starts `task` once earlier edits are done and no frame is on its way. */
  private inTurn<Answer>(task: (frame: Frame) => Promise<Answer>): Promise<Answer | undefined> {
    const result = this.lastFork.then(async () => {
      this.pause();
      await this.advance({ steps: 0, until: [] }, () => MANUAL_DWELL, []);
      return this.view.value && task(this.view.value.frame);
    });
    this.lastFork = result;
    return result;
  }

  private async undoFrom(index: number): Promise<void> {
    const first = this.edits[index];
    const undone = [...this.undone.value, ...this.edits.slice(index).reverse()];
    if (first) await this.fork(this.edits.slice(0, index), undone, first.step);
  }

  private async fork(edits: Edit[], undone: readonly Edit[], step: number): Promise<InputError | undefined> {
    const before = this.view.value;
    const refusal = await this.ask<InputError | undefined>((api, id) => api.setEdits(id, edits));
    if (refusal || before?.runId !== this.view.value?.runId) return refusal;
    if (this.edits.length === 0 || edits.length === 0)
      this.original.value = edits.length > 0 ? before : undefined;
    this.edits = edits;
    this.undone.value = undone;
    this.loop.value = undefined;
    await this.seek(step);
    return undefined;
  }
}

/** The same object while the edits stay the same, so that those who watch the setup see no change. */
function withEdits(setup: Setup, edits: Edit[]): Setup {
  const { edits: shown = [], ...plain } = setup;
  if (shown === edits || shown.length + edits.length === 0) return setup;
  return edits.length > 0 ? { ...plain, edits } : plain;
}

/** Waits this long, or for the screen's next refresh. */
function rest(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) =>
    milliseconds > 0 ? setTimeout(resolve, milliseconds) : requestAnimationFrame(resolve),
  );
}
