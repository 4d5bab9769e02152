import { signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { writeLink } from "../link/link";
import { BackgroundRun, workersAtHand } from "../player/background";
import { type Comparison, LETTERS, type Letter, recipeOf, SEEDS, setupOf } from "./comparison";

/** How one seed's run ended. Both numbers are infinite if it certified no layout. */
export interface Outcome {
  seed: number;
  radius: number;
  /** How many fit, if that is the question. */
  count?: number;
  /** The energy evaluations that it took to find that radius. */
  work: number;
}

/** Lanes that differ only by seed are one entrant, since they would repeat each other's runs. */
export interface Entrant {
  letters: Letter[];
  setup: Setup;
  outcomes: Outcome[];
}

interface Tally {
  entrant: Entrant;
  /** By seed. */
  outcomes: Map<number, Outcome>;
}

/** Each entrant's outcomes by seed, the latest entrant last. With them, a study that is opened again is there at once. */
const known = new Map<string, Map<number, Outcome>>();
const MOST_KNOWN = 100;

function knownOutcomes(setup: Setup, budget: number): Map<number, Outcome> {
  const key = `${budget} ${writeLink({ ...setup, seed: "1" })}`;
  const outcomes = known.get(key) ?? new Map<number, Outcome>();
  known.delete(key);
  known.set(key, outcomes);
  for (const old of [...known.keys()].slice(0, -MOST_KNOWN)) known.delete(old);
  return outcomes;
}

/** Every lane on the same seeds with the same budget, in workers that live only as long as it runs. */
export class Study {
  readonly entrants = signal<Entrant[]>([]);
  readonly state = signal<"running" | "done" | "cancelled" | "failed">("running");
  /** How many seeds, from the first on, every entrant has been through. */
  readonly progress = signal(0);
  private readonly tallies: Tally[];
  private readonly engines: BackgroundRun[];
  private readonly budget: number;

  /** With fewer than all the `seeds`, it ends as the study did that was cancelled there. */
  constructor(
    assets: EngineAssets,
    comparison: Comparison,
    serves: (lane: number) => boolean,
    public seeds = SEEDS,
  ) {
    this.budget = comparison.budget;
    this.tallies = entrantsOf(comparison, serves).map((entrant) => ({
      entrant,
      outcomes: knownOutcomes(entrant.setup, this.budget),
    }));
    this.count();
    // Seed by seed, so that the entrants fill in together.
    const runs = upTo(seeds).flatMap((seed) =>
      this.tallies.filter(({ outcomes }) => !outcomes.has(seed)).map((tally) => ({ ...tally, seed })),
    );
    this.engines = Array.from(
      { length: Math.min(workersAtHand(), runs.length) },
      () => new BackgroundRun(assets, () => this.end("failed")),
    );
    const shared = runs.values();
    void Promise.all(this.engines.map((engine) => this.serve(engine, shared))).then(() =>
      this.end(seeds < SEEDS ? "cancelled" : "done"),
    );
  }

  stop(): void {
    if (this.state.value !== "running") return;
    this.seeds = this.progress.value;
    this.count();
    this.end(this.seeds < SEEDS ? "cancelled" : "done");
  }

  private end(state: "done" | "cancelled" | "failed"): void {
    if (this.state.value !== "running") return;
    this.state.value = state;
    for (const engine of this.engines) engine.close();
  }

  private async serve(engine: BackgroundRun, runs: Iterable<Tally & { seed: number }>): Promise<void> {
    for (const { entrant, outcomes, seed } of runs) {
      const outcome = await runSeed(engine, entrant.setup, seed, this.budget);
      if (!outcome) return this.end("failed");
      outcomes.set(seed, outcome);
      this.count();
    }
  }

  private count(): void {
    const seeds = upTo(this.seeds);
    const firstOpen = seeds.findIndex((seed) => this.tallies.some(({ outcomes }) => !outcomes.has(seed)));
    this.progress.value = firstOpen < 0 ? this.seeds : firstOpen;
    this.entrants.value = this.tallies.map(({ entrant, outcomes }) => ({
      ...entrant,
      outcomes: seeds.flatMap((seed) => outcomes.get(seed) ?? []),
    }));
  }
}

const upTo = (length: number) => Array.from({ length }, (_, index) => index + 1);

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
  const { best, improvements, count } = view.frame;
  if (!best) return { seed, radius: Infinity, work: Infinity };
  return { seed, radius: best.radius, count: count?.found, work: improvements.at(-1)?.evaluations ?? 0 };
}
