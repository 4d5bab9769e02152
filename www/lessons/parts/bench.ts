import { useEffect, useMemo } from "preact/hooks";
import type { RunEvent } from "#wasm/quasipack.js";
import type { EngineAssets } from "../../engine/protocol";
import type { Pace, Player, View } from "../../player/types";
import { usePlayer } from "../../player/usePlayer";
import { bearing, type Circle, distance, ORIGIN, polar, type Vec } from "../../stage/geometry";
import { discsOf, type Rules, setupFrom } from "./layout";

/** A run's first two steps choose the container and lay out the discs. Its moves come after them. */
export const START_STEP = 2;

export const isMotionReduced = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export type Ending = Extract<RunEvent, { kind: "descentEnded" }>;

export const endingOf = ({ frame }: View): Ending | undefined =>
  frame.events.find((event) => event.kind === "descentEnded");

/** The first moves can be followed one by one, and the long tail is hurried through. */
function legAt(moves: number): { until: number; pace: Pace } {
  if (isMotionReduced()) return { until: Infinity, pace: "flat-out" };
  if (moves < 14) return { until: 14, pace: "10" };
  return moves < 240 ? { until: 240, pace: "100" } : { until: Infinity, pace: "1000" };
}

async function rest(milliseconds: number): Promise<void> {
  if (milliseconds > 0 && !isMotionReduced())
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Discs that the reader arranges and then lets go. Each arrangement is the start of a new run. */
export class Bench {
  /** The arrangement on its way to the engine. */
  private wanted: Circle[] | undefined;
  private loading: Promise<void> = Promise.resolve();
  /** Counts the reader's acts, so that a newer one cancels a descent. */
  private acts = 0;

  constructor(
    readonly player: Player,
    private rules: Rules,
  ) {}

  get discs(): Circle[] {
    const view = this.player.view.peek();
    return this.wanted ?? (view ? discsOf(view.frame.scene) : []);
  }

  /** Resolves once the latest arrangement is on show. */
  place(discs: Circle[], rules = this.rules): Promise<void> {
    const isIdle = !this.wanted;
    this.cancel();
    [this.wanted, this.rules] = [discs, rules];
    if (isIdle) this.loading = this.catchUp();
    return this.loading;
  }

  /** Keeps the disc's centre within `reach` of the container's. */
  move(index: number, to: Vec, reach: number): Promise<void> {
    const within = distance(ORIGIN, to) > reach ? polar(ORIGIN, bearing(ORIGIN, to), reach) : to;
    return this.place(this.discs.map((disc, k) => (k === index ? { ...disc, ...within } : disc)));
  }

  /** The view once the hand's last move has reached it. */
  async settled(): Promise<View | undefined> {
    await this.loading;
    return this.player.view.peek();
  }

  /** Goes to a step, after `wait` milliseconds. Undefined if the reader did something else meanwhile. */
  async seek(step: number, wait = 0): Promise<View | undefined> {
    const act = this.cancel();
    await this.loading;
    if (wait > 0 && act === this.acts) {
      // The stage glides only from a frame of the same descent.
      await this.player.seek(START_STEP);
      await rest(wait);
    }
    if (act === this.acts) await this.player.seek(step);
    return act === this.acts ? this.player.view.peek() : undefined;
  }

  /**
   * Plays the first descent to its end, or for so many moves. Undefined if the reader broke in.
   * `onPhase` sees the first frame of each phase, and says how many milliseconds to stay on it.
   */
  async descend(moves = Infinity, onPhase?: (view: View) => number): Promise<View | undefined> {
    const { player } = this;
    let view = await this.seek(START_STEP);
    const [act, last] = [this.acts, START_STEP + moves];
    while (view && act === this.acts) {
      const { step } = view.frame;
      if (endingOf(view) || step >= last) return view;
      const { until, pace } = legAt(step - START_STEP);
      const stop = Math.min(START_STEP + until, last, Number.MAX_SAFE_INTEGER);
      player.breakpoints.value = ["descentEnd", ...(onPhase ? ["phaseChange" as const] : []), { step: stop }];
      player.setPace(pace);
      player.play();
      await this.paused();
      const reached = player.brokeAt.peek();
      view = reached && act === this.acts ? player.view.peek() : undefined;
      if (view && reached === "phaseChange") await rest(onPhase?.(view) ?? 0);
    }
    return undefined;
  }

  cancel(): number {
    this.player.pause();
    return ++this.acts;
  }

  private paused(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.player.playing.subscribe((playing) => {
        if (playing) return;
        queueMicrotask(() => stop());
        resolve();
      });
    });
  }

  /** A drag makes many arrangements. Only the latest is sent, when the engine has answered the one before. */
  private async catchUp(): Promise<void> {
    let sent: Circle[] | undefined;
    while (this.wanted && this.wanted !== sent) {
      sent = this.wanted;
      await this.player.load(setupFrom(sent, this.rules));
    }
    this.wanted = undefined;
  }
}

export function useBench(assets: EngineAssets, discs: Circle[], rules: Rules): Bench {
  const player = usePlayer(assets, setupFrom(discs, rules));
  const bench = useMemo(() => new Bench(player, rules), [player]);
  useEffect(() => () => void bench.cancel(), [bench]);
  return bench;
}
