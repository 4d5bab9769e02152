import { effect } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Frame, Moment, Setup } from "#wasm/quasipack.js";
import type { Pace, Player, View } from "../../player/types";

export type Script = (take: Take) => Promise<void>;

/** Runs one script at a time on a player. A new one, or leaving the lesson, cuts the one before. */
export function useDirector(player: Player): (script: Script) => void {
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  return (script) => {
    running.current?.abort();
    running.current = new AbortController();
    player.pause();
    void script(new Take(player, running.current.signal));
  };
}

const never = () => new Promise<never>(() => {});

/** What a script can do. Once it is cut, or the engine fails, none of these returns, and so it just stops. */
export class Take {
  private readonly hurried = matchMedia("(prefers-reduced-motion: reduce)").matches;

  constructor(
    private readonly player: Player,
    private readonly cut: AbortSignal,
  ) {}

  load = (setup: Setup) => this.frameAfter(this.player.load(setup));
  step = () => this.frameAfter(this.player.step());
  seek = (step: number, then?: Moment) => this.frameAfter(this.player.seek(step, then));
  hold = (milliseconds: number) => this.frameAfter(this.hurried ? undefined : sleep(milliseconds));

  /** To the first of these moments, or to the run's end. */
  play(pace: Pace, ...until: Moment[]): Promise<Frame> {
    const { player } = this;
    player.breakpoints.value = until;
    player.setPace(this.hurried ? "flat-out" : pace);
    player.play();
    return this.frameAfter(paused(player));
  }

  /** A failed search ends in the middle of some descent, which says less than its nearest miss. */
  async showNearestMiss(): Promise<Frame> {
    return this.seek(stepOfLeastEnergy(await this.viewAfter(undefined)));
  }

  /** Calls `show` with a share that grows from 0 to 1, as often as `show` and the screen allow. */
  async sweep(milliseconds: number, show: (share: number) => Promise<unknown>): Promise<void> {
    const began = performance.now();
    for (let share = 0; share < 1; ) {
      share =
        this.hurried || milliseconds === 0 ? 1 : Math.min(1, (performance.now() - began) / milliseconds);
      await this.frameAfter(Promise.all([show(share), new Promise(requestAnimationFrame)]));
    }
  }

  async frameAfter(work: Promise<unknown> | undefined): Promise<Frame> {
    return (await this.viewAfter(work)).frame;
  }

  private async viewAfter(work: Promise<unknown> | undefined): Promise<View> {
    await work;
    const view = this.player.view.peek();
    return view && !this.cut.aborted && !this.player.failure.peek() ? view : never();
  }
}

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function paused({ playing }: Player): Promise<void> {
  return new Promise((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (playing.value) return;
      this.dispose();
      resolve();
    });
  });
}

/** The buckets before the first layout, and after the last, have no energy at all. */
function stepOfLeastEnergy({ timeline: { energyLow, stride } }: View): number {
  return stride * energyLow.indexOf(Math.min(...energyLow.filter((energy) => energy > 0)));
}
