import { batch, computed, signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import type { Sized } from "../i18n/sizes";
import type { Source, View } from "../player/types";
import { Lane } from "./lane";
import { type Mark, standing } from "./marks";
import { resultOf, scoreOf } from "./result";

export interface RacePlan {
  runId: number;
  setup: Setup;
  marks: Mark[];
  sized: Sized;
  /** The lanes take the derived seeds from this index on. */
  firstIndex: number;
  workers: number;
}

/** Independent runs side by side. As a source, it shows the leader. */
export class Race implements Source {
  readonly lanes: Lane[];
  readonly running = signal(true);
  /** Counted from the click, so the workers' start-up is in it. */
  readonly seconds = signal(0);
  /** The second at which each mark fell. */
  readonly falls = signal<ReadonlyMap<Mark, number>>(new Map());
  readonly leader = computed(() => leaderOf(this.lanes));
  readonly score = computed(() => laneScore(this.leader.value));
  readonly view = computed(() => {
    const view = this.leader.value?.view.value;
    return view && !this.running.value ? atRest(view) : view;
  });
  private readonly began = performance.now();

  constructor(
    assets: EngineAssets,
    readonly plan: RacePlan,
  ) {
    this.lanes = Array.from({ length: plan.workers }, (_, lane) => new Lane(assets, plan.firstIndex + lane));
    const runs = this.lanes.map((lane) => lane.run(plan.runId, plan.setup, this.keepTime));
    void Promise.all(runs).then(this.stop);
  }

  stop = (): void => {
    for (const lane of this.lanes) lane.stop();
    this.running.value = false;
  };

  /** The ordinary run that ends on the best layout. */
  winningSetup(): Setup | undefined {
    const view = this.view.value;
    const best = view?.frame.best;
    return best && { ...view.setup, steps: String(Math.max(1, best.step)) };
  }

  private keepTime = (): void => {
    const seconds = (performance.now() - this.began) / 1000;
    const fallen = this.plan.marks.filter(
      (mark) => !this.falls.value.has(mark) && standing(this.score.value, scoreOf(mark)) === "below",
    );
    batch(() => {
      this.seconds.value = seconds;
      for (const mark of fallen) this.falls.value = new Map(this.falls.value).set(mark, seconds);
    });
  };
}

export function laneScore(lane: Lane | undefined): number {
  const frame = lane?.view.value?.frame;
  return scoreOf(frame && resultOf(frame));
}

/** Ties go to the first. */
function leaderOf(lanes: Lane[]): Lane | undefined {
  const started = lanes.filter((lane) => lane.view.value);
  const least = Math.min(...started.map(laneScore));
  return started.find((lane) => laneScore(lane) === least);
}

/** A stopped run is shown as one whose steps ran out there: at rest, on its best layout. */
function atRest(view: View): View {
  const end = view.frame.end ?? { kind: "outOfSteps" };
  return { ...view, frame: { ...view.frame, phase: "done", events: [], end } };
}
