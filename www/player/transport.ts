import { batch, signal } from "@preact/signals";
import type { Frame, Moment } from "#wasm/quasipack.js";
import { type Feed, MANUAL_DWELL, SLICE_MILLISECONDS } from "./feed";
import { Guide } from "./guide";
import { flatOut, type Pacer, type Stride, steadyPacer } from "./pace";
import { Seeker } from "./seeker";
import type { NextTarget, Pace, StepRange, View } from "./types";

const NEXT_MOMENT: Record<NextTarget, Moment> = { phase: "phaseChange", jump: "jump", probe: "probeStart" };

/** A method that shrinks its own container has no probes to wait for; its milestones are its new bests. */
const momentOf = (target: NextTarget, view: View | undefined): Moment =>
  target === "probe" && view?.info.shrinks ? "newBest" : NEXT_MOMENT[target];

/** Moves a run through time, by one activity at a time. */
export class Transport {
  readonly playing = signal(false);
  readonly seeking = signal(false);
  readonly pace = signal<Pace>("guided");
  readonly breakpoints = signal<readonly Moment[]>([]);
  readonly brokeAt = signal<Moment | undefined>(undefined);
  readonly loop = signal<StepRange | undefined>(undefined);
  readonly seeker: Seeker;

  private guide = new Guide();
  /** Playing or seeking. Each new activity aborts the one before. */
  private activity = new AbortController();

  constructor(private readonly feed: Feed) {
    this.seeker = new Seeker(feed, () => (this.brokeAt.value = undefined));
  }

  /** Drops what belonged to the run before, and plays the new one if that was playing. */
  begin({ info, dwell }: View): void {
    this.guide = new Guide(info.published);
    this.interrupt();
    this.brokeAt.value = this.loop.value = undefined;
    if (this.playing.value) void this.playOn(dwell);
  }

  play(): void {
    this.playing.value = true;
    void this.playOn(0);
  }

  pause = (): void => {
    this.interrupt();
    this.playing.value = false;
  };

  /** Pauses, and waits until no frame is on its way. */
  async settle(): Promise<void> {
    this.pause();
    await this.advance({ steps: 0, until: [] }, () => MANUAL_DWELL, []);
  }

  step = async (): Promise<void> => {
    this.pause();
    await this.advance({ steps: 1, until: [] }, () => MANUAL_DWELL, []);
  };

  next = (target: NextTarget): Promise<void> => {
    this.pause();
    return this.runUntil(momentOf(target, this.feed.view.value), this.breakpoints.value);
  };

  seek = async (step: number, then?: Moment): Promise<boolean> => {
    this.pause();
    const { signal } = this.activity;
    const arrived = await this.seeker.goTo(step, signal, then ? 0 : MANUAL_DWELL);
    if (then && !signal.aborted) await this.runUntil(then, []);
    return arrived;
  };

  setPace = (pace: Pace): void => {
    this.pace.value = pace;
    if (this.playing.value) void this.playOn(0);
  };

  private interrupt(): AbortSignal {
    this.activity.abort();
    this.activity = new AbortController();
    this.seeking.value = false;
    this.seeker.target.value = undefined;
    return this.activity.signal;
  }

  private pacer(): Pacer {
    const pace = this.pace.value;
    if (pace === "guided") return this.guide;
    return pace === "flat-out" ? flatOut : steadyPacer(Number(pace));
  }

  private async playOn(delay: number): Promise<void> {
    const [signal, pacer] = [this.interrupt(), this.pacer()];
    const { view } = this.feed;
    let last = performance.now();
    await rest(delay);
    // A slice from before a change of pace may yet end the playing, at a breakpoint.
    while (!signal.aborted && this.playing.value && view.value) {
      const [now, { frame }, loop] = [performance.now(), view.value, this.loop.value];
      if (loop && (frame.step >= loop.to || frame.step < loop.from || frame.end)) {
        await this.seeker.goTo(loop.from, signal, 0);
        if (view.value.frame.end || loop.to <= loop.from) return this.pause();
        continue;
      }
      const { steps, until } = pacer.stride(frame, now - last);
      const stride = { steps: Math.min(steps, (loop?.to ?? Infinity) - frame.step), until };
      last = now;
      // The worker runs while the screen refreshes. Flat out, it waits for neither.
      const refreshed = pacer === flatOut ? undefined : rest(0);
      if ((await this.advance(stride, (shown) => pacer.dwell(shown), this.breakpoints.value)) === "over")
        return;
      const { dwell } = view.value;
      await (dwell > 0 ? rest(dwell - (performance.now() - now)) : refreshed);
    }
  }

  private async runUntil(moment: Moment, breakpoints: readonly Moment[]): Promise<void> {
    const { signal } = this.activity;
    this.seeking.value = true;
    const stride = { steps: Infinity, until: [moment] };
    while (!signal.aborted) {
      const outcome = await this.advance(stride, (_, reached) => (reached ? MANUAL_DWELL : 0), breakpoints);
      if ((outcome !== "more" || this.feed.view.value?.frame.end) && !signal.aborted) this.interrupt();
    }
  }

  /** Runs one slice and shows its last step. */
  private async advance(
    { steps, until }: Stride,
    dwell: (frame: Frame, reached: boolean) => number,
    breakpoints: readonly Moment[],
  ): Promise<"reached" | "more" | "over"> {
    const slice = { steps, until: [...breakpoints, ...until], milliseconds: SLICE_MILLISECONDS };
    const answer = await this.feed.ask((api, id) => api.advance(id, slice));
    if (!answer) return "over";
    const { frame } = answer.snapshot;
    const reached = answer.reached !== undefined;
    const breakpoint = breakpoints[answer.reached ?? -1];
    const rests = breakpoint !== undefined || (frame.end !== undefined && !this.loop.value);
    batch(() => {
      this.feed.show(answer, rests ? MANUAL_DWELL : dwell(frame, reached));
      this.brokeAt.value = breakpoint;
      if (rests) this.playing.value = false;
    });
    if (rests) return "over";
    return reached ? "reached" : "more";
  }
}

/** Waits this long, or for the screen's next refresh. */
function rest(milliseconds: number): Promise<unknown> {
  return new Promise((resolve) =>
    milliseconds > 0 ? setTimeout(resolve, milliseconds) : requestAnimationFrame(resolve),
  );
}
