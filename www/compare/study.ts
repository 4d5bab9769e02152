import { computed, signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { BackgroundRun, workersAtHand } from "../player/background";
import { type Comparison, LETTERS, type Letter, recipeOf, setupOf } from "./comparison";

/** The seeds are 1 to this, for every lane. */
export const SEEDS = 50;

/** How one seed's run ended. Both numbers are infinite if it certified no layout. */
export interface Outcome {
  seed: number;
  radius: number;
  /** The energy evaluations that it took to find that radius. */
  work: number;
}

/** Lanes that differ only by seed are one entrant, since they would repeat each other's runs. */
export interface Entrant {
  letters: Letter[];
  setup: Setup;
  outcomes: Outcome[];
}

/** Every lane on the same seeds with the same budget, in workers that live only as long as it runs. */
export class Study {
  readonly entrants = signal<Entrant[]>([]);
  readonly state = signal<"running" | "done" | "cancelled" | "failed">("running");
  /** How many seeds every entrant has been through. */
  readonly progress = computed(() =>
    Math.min(SEEDS, ...this.entrants.value.map(({ outcomes }) => outcomes.length)),
  );
  private readonly engines: BackgroundRun[];
  private readonly budget: number;

  constructor(assets: EngineAssets, comparison: Comparison, serves: (lane: number) => boolean) {
    this.budget = comparison.budget;
    this.entrants.value = entrantsOf(comparison, serves);
    this.engines = Array.from(
      { length: workersAtHand() },
      () => new BackgroundRun(assets, () => this.end("failed")),
    );
    // Seed by seed, so that the entrants fill in together. The workers share this one iterator.
    const runs = Array.from({ length: SEEDS }, (_, index) => index + 1)
      .flatMap((seed) => this.entrants.value.map(({ setup }) => ({ setup, seed })))
      .values();
    void Promise.all(this.engines.map((engine) => this.serve(engine, runs))).then(() => this.end("done"));
  }

  stop = (): void => this.end("cancelled");

  private end(state: "done" | "cancelled" | "failed"): void {
    if (this.state.value !== "running") return;
    this.state.value = state;
    for (const engine of this.engines) engine.close();
  }

  private async serve(engine: BackgroundRun, runs: Iterable<{ setup: Setup; seed: number }>): Promise<void> {
    for (const { setup, seed } of runs) {
      const outcome = await runSeed(engine, setup, seed, this.budget);
      if (!outcome) return this.end("failed");
      this.entrants.value = this.entrants.value.map((entrant) =>
        entrant.setup === setup ? { ...entrant, outcomes: [...entrant.outcomes, outcome] } : entrant,
      );
    }
  }
}

function entrantsOf({ shared, variants }: Comparison, serves: (lane: number) => boolean): Entrant[] {
  const entrants = new Map<string, Entrant>();
  for (const [index, letter] of LETTERS.entries()) {
    const variant = variants[index];
    if (!variant || !serves(index)) continue;
    const entrant = entrants.get(recipeOf(variant)) ?? {
      letters: [],
      setup: setupOf(shared, variant),
      outcomes: [],
    };
    entrants.set(recipeOf(variant), { ...entrant, letters: [...entrant.letters, letter] });
  }
  return [...entrants.values()];
}

/** Undefined once the engine has failed or closed. */
async function runSeed(
  engine: BackgroundRun,
  setup: Setup,
  seed: number,
  budget: number,
): Promise<Outcome | undefined> {
  await engine.start({ ...setup, seed: String(seed) });
  const view = await engine.seekWork(budget);
  if (!view) return undefined;
  const { best, improvements } = view.frame;
  if (!best) return { seed, radius: Infinity, work: Infinity };
  return { seed, radius: best.radius, work: improvements.at(-1)?.evaluations ?? 0 };
}
