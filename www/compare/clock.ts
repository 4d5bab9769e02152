import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Lane } from "./lane";
import { workScale } from "./scale";

/** How many seconds playing the whole budget takes, where the lanes can keep up. */
export const PACES = { slow: 90, normal: 18, quick: 2 };
export type Pace = keyof typeof PACES;

/** In milliseconds. Lanes that lag slow the clock down, instead of making it leap. */
const LONGEST_TICK = 80;

/** Moves every lane by the same number of energy evaluations. */
export class Clock {
  /** Where the lanes are, or are on their way to. */
  readonly work = signal(0);
  readonly playing = signal(false);
  readonly pace = signal<Pace>("normal");
  /** Whether the lanes are in a long replay toward `work`. */
  readonly behind = signal(false);
  readonly resting = computed(() => !this.playing.value && !this.behind.value);
  private catchingUp: Promise<void> | undefined;
  private requests = 0;
  private plays = 0;

  constructor(
    private readonly lanes: ReadonlySignal<Lane[]>,
    private readonly budget: ReadonlySignal<number>,
  ) {}

  /** At the end of the budget, plays again from the start. */
  play = (): void => {
    if (this.work.value >= this.budget.value) this.work.value = 0;
    this.playing.value = true;
    void this.playOn(++this.plays);
  };

  /** Also cuts a long replay short, where the slowest lane has got to. */
  pause = (): void => {
    const going = this.lanes.value.flatMap(({ view }) =>
      view.value?.frame.end ? [] : (view.value?.frame ?? []),
    );
    void this.seek(Math.min(this.work.value, ...going.map(({ evaluations }) => evaluations)));
  };

  seek = (work: number): Promise<void> =>
    batch(() => {
      this.plays++;
      this.playing.value = false;
      return this.goTo(work);
    });

  /** Brings the lanes level again, after a change to them or to the budget. */
  level = (): Promise<void> => this.goTo(this.work.value);

  private goTo(work: number): Promise<void> {
    this.requests++;
    this.work.value = Math.min(Math.round(work), this.budget.value);
    this.catchingUp ??= this.catchUp();
    return this.catchingUp;
  }

  /** One loop serves every request, so that a drag's many seeks cost only the latest. */
  private async catchUp(): Promise<void> {
    for (let level = false; !level; ) {
      const request = this.requests;
      const arrived = await Promise.all(this.lanes.value.map((lane) => lane.approach(this.work.value)));
      this.behind.value = !arrived.every(Boolean);
      level = request === this.requests && !this.behind.value;
    }
    this.catchingUp = undefined;
  }

  private async playOn(ticket: number): Promise<void> {
    let last = performance.now();
    // Kept unrounded: early on, a tick is worth less than one evaluation.
    let work = this.work.value;
    while (ticket === this.plays) {
      const now = performance.now();
      const scale = workScale(this.budget.value);
      const stride = Math.min(now - last, LONGEST_TICK) / (1000 * PACES[this.pace.value]);
      last = now;
      work = scale.valueAt(scale.share(work) + stride);
      if (work >= this.budget.value || this.allEnded()) return this.seek(this.budget.value);
      await Promise.all([this.goTo(work), new Promise(requestAnimationFrame)]);
    }
  }

  private allEnded(): boolean {
    const hasEnded = ({ view: { value } }: Lane) => !value || value.frame.end;
    return this.work.value > 0 && this.lanes.value.every(hasEnded);
  }
}
