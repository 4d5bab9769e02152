// The engine's run, seen through the public types.

import { type Bound, LiveRun, type Scene, type Setup } from "#wasm/quasipack.js";
import { check, refuse } from "./checks.ts";
import { InputError, NoLayoutError } from "./errors.ts";
import { labelsOf, setupOf } from "./setup.ts";
import type { Layout, Options, Problem, State } from "./types.ts";
import { loadWasm } from "./wasm.ts";

export async function startRun(problem: Problem, options: Options): Promise<Run> {
  const [setup, labels] = [setupOf(problem, options), labelsOf(problem)];
  await loadWasm();
  return new Run(setup, labels);
}

class Run {
  #live: LiveRun | undefined;
  readonly #labels: (string | undefined)[];

  constructor(setup: Setup, labels: (string | undefined)[]) {
    this.#labels = labels;
    try {
      this.#live = new LiveRun(setup);
    } catch (thrown) {
      // The engine throws a refusal as a plain value, which tells it from a crash.
      throw thrown instanceof Error ? thrown : new InputError((thrown as { message: string }).message);
    }
  }

  get #engine(): LiveRun {
    if (!this.#live) throw new Error("This stepper has been freed.");
    return this.#live;
  }

  /** Returns whether there may be more to do. Only a run that is over leaves some of its time unused. */
  workFor(milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    this.#engine.advance({ steps: Infinity, milliseconds, until: [] });
    return performance.now() >= deadline;
  }

  step(count: number): State {
    if (!(check(count, "number", "count") >= 0 && Math.floor(count) === count)) {
      refuse("count", `it must be a whole number from 0, but is ${count}`);
    }
    this.#engine.advance({ steps: count, milliseconds: Infinity, until: [] });
    const { step, scene, end } = this.#engine.snapshot().frame;
    const { container, energy } = scene;
    // No trace is ever opened here.
    return { steps: step, container, energy, items: itemsIn(scene), end: end?.kind as State["end"] };
  }

  best(): Layout | undefined {
    const json = this.#engine.export("json", "best")?.text;
    if (json === undefined) return undefined;
    const layout: Layout = JSON.parse(json);
    const items = layout.items.map((item, index) => ({ ...item, label: this.#labels[index] || item.label }));
    return { ...layout, items };
  }

  /** The best layout, or an error that says why there is none. */
  result(): Layout {
    const best = this.best();
    if (best) return best;
    const { step, end, scene } = this.#engine.snapshot().frame;
    if (end?.kind !== "impossible") {
      const advice = "a longer run or another seed may still find a layout";
      throw new NoLayoutError("notFound", `not found in ${step} steps; ${advice}`);
    }
    const subject = this.#subjectOf(end.bound, scene.dim);
    throw new NoLayoutError("impossible", `impossible: ${subject} a radius of ${end.bound.needs}`);
  }

  free(): void {
    this.#live?.free();
    this.#live = undefined;
  }

  #subjectOf(bound: Bound, dim: number): string {
    const name = (id: number) => this.#labels[id - 1] || id;
    switch (bound.kind) {
      case "largest":
        return `item ${name(bound.item)} alone needs`;
      case "twoLargest":
        return `items ${name(bound.first)} and ${name(bound.second)} side by side need`;
      case "area":
        return `the items' total ${dim === 3 ? "volume" : "area"} needs`;
    }
  }
}

function itemsIn({ radii, centres, dim }: Scene): State["items"] {
  return Array.from(radii, (radius, index) => {
    const [x = 0, y = 0, z = 0] = centres.subarray(3 * index, 3 * index + 3);
    return dim === 3 ? { radius, x, y, z } : { radius, x, y };
  });
}
