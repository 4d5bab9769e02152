import { computed, signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { workersAtHand } from "../player/background";
import type { Player, Source } from "../player/types";
import { markOf, publishedMark } from "./marks";
import { Race, type RacePlan } from "./race";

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
    onBest: (setup: Setup, radius: number) => void,
  ) {
    computed(() => this.race.value?.best.value?.radius).subscribe((radius) => {
      const setup = this.race.peek()?.winningSetup();
      if (setup && radius) onBest(setup, radius);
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
    const firstIndex = own?.kind === "result" && view.info.method === "fast" ? 1 : 0;
    this.begin({ setup: racingSetup(view.setup, own !== undefined), marks, firstIndex });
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

/** The problem and its rule stay. The budget of the run to beat does not bind its challengers. */
function racingSetup(setup: Setup, challenging: boolean): Setup {
  return {
    ...setup,
    method: "fast",
    radius: undefined,
    edits: undefined,
    steps: challenging ? undefined : setup.steps,
    settings: setup.method === "fast" ? setup.settings : {},
  };
}
