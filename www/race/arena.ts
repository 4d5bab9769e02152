import { computed, signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { workersAtHand } from "../player/background";
import type { Player, Source } from "../player/types";
import { markOf, publishedMark } from "./marks";
import { Race, type RacePlan } from "./race";
import { type Result, resultOf } from "./result";

/** Holds the race, if any, that began from a player's run. As a source, it shows the race, or else that run. */
export class Arena implements Source {
  readonly race = signal<Race | undefined>(undefined);
  readonly view = computed(() => this.race.value?.view.value ?? this.player.view.value);
  private workers = workersAtHand();
  private races = 0;

  constructor(
    private readonly assets: EngineAssets,
    private readonly player: Player,
    /** Told of each new best of a race, with the ordinary run that ends on it. */
    onBest: (setup: Setup, result: Result) => void,
  ) {
    computed(() => this.race.value?.score.value).subscribe(() => {
      const [setup, frame] = [this.race.peek()?.winningSetup(), this.race.peek()?.view.peek()?.frame];
      const result = frame && resultOf(frame);
      if (setup && result) onBest(setup, result);
    });
    computed(() => player.view.value?.runId).subscribe(this.leave);
  }

  /** Races the fast method against whatever the player's run has to show. */
  enter = (): void => {
    const view = this.player.view.value;
    if (!view) return;
    this.player.pause();
    const own = markOf(view);
    const marks = [own, publishedMark(view.info.published)].filter((mark) => mark !== undefined);
    // The first derived seed is the run's own, which could only repeat the fast method's result.
    const firstIndex = view.info.method === "fast" && ["result", "count"].includes(own?.kind ?? "") ? 1 : 0;
    this.begin({ setup: racingSetup(view.setup, own !== undefined), marks, sized: view.info, firstIndex });
  };

  /** The same race, on seeds that it has not tried. */
  again = (workers = this.workers): void => {
    const plan = this.race.value?.plan;
    this.workers = workers;
    if (plan) this.begin({ ...plan, firstIndex: plan.firstIndex + plan.workers });
  };

  leave = (): void => {
    this.race.peek()?.stop();
    this.race.value = undefined;
  };

  private begin(plan: Omit<RacePlan, "runId" | "workers">): void {
    this.race.value?.stop();
    // The player counts its runs upward, so a panel never takes a race for one of them.
    const runId = -++this.races;
    this.race.value = new Race(this.assets, { ...plan, runId, workers: this.workers });
  }
}

/**
 * The problem and its rules stay. A count keeps its container, and any other race is for the least one of that shape.
 * The budget of the run to beat does not bind its challengers.
 */
export function racingSetup(setup: Setup, challenging: boolean): Setup {
  const least = { radius: undefined, box: undefined, aspect: setup.box ?? setup.aspect };
  return {
    ...setup,
    ...(setup.howMany ? {} : least),
    method: "fast",
    edits: undefined,
    steps: challenging ? undefined : setup.steps,
    settings: setup.method === "fast" ? setup.settings : {},
  };
}
