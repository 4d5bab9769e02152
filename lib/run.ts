// The engine's run, seen through the public types.

import { LiveRun, type Scene, type Setup } from "#wasm/quasipack.js";
import { wordBound } from "./bounds.ts";
import { check, refuse } from "./checks.ts";
import { InputError, NoLayoutError } from "./errors.ts";
import { type Items, type Refusal, readItems, wordRefusal } from "./items.ts";
import { setupOf } from "./setup.ts";
import type { Layout, Options, Problem, State } from "./types.ts";
import { loadWasm } from "./wasm.ts";

export async function startRun(problem: Problem, options: Options): Promise<Run> {
  const items = readItems(problem, check(options, "object", "options"));
  const setup = setupOf(problem, items, options);
  await loadWasm();
  return new Run(setup, items.labelOf);
}

class Run {
  #live: LiveRun | undefined;
  readonly #labelOf: Items["labelOf"];

  constructor(setup: Setup, labelOf: Items["labelOf"]) {
    this.#labelOf = labelOf;
    try {
      this.#live = new LiveRun(setup);
    } catch (thrown) {
      // The engine throws a refusal as a plain value, which tells it from a crash.
      throw thrown instanceof Error ? thrown : new InputError(wordRefusal(thrown as Refusal));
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
    const box = scene.sides.length > 0 && { box: Array.from(scene.sides) };
    // No trace is ever opened here.
    return { steps: step, container, ...box, energy, items: itemsIn(scene), end: end?.kind as State["end"] };
  }

  best(): Layout | undefined {
    const json = this.#engine.export("json", "best")?.text;
    if (json === undefined) return undefined;
    const layout: Layout = JSON.parse(json);
    for (const item of layout.items) item.label = this.#labelOf(item.label);
    for (const rule of layout.apart ?? [])
      [rule.first, rule.second] = [this.#labelOf(rule.first), this.#labelOf(rule.second)];
    return layout;
  }

  /** The best layout, or an error that says why there is none. */
  result(): Layout {
    const best = this.best();
    if (best) return best;
    const { step, end } = this.#engine.snapshot().frame;
    if (end?.kind !== "impossible") {
      const advice = "a longer run or another seed may still find a layout";
      throw new NoLayoutError("notFound", `not found in ${step} steps; ${advice}`);
    }
    const info = this.#engine.info();
    const name = (id: number) =>
      this.#labelOf(info.items.find((item) => item.id === id)?.label || String(id));
    throw new NoLayoutError("impossible", `impossible: ${wordBound(end.bound, info, name)}`);
  }

  free(): void {
    this.#live?.free();
    this.#live = undefined;
  }
}

function itemsIn({ radii, centres, dim }: Scene): State["items"] {
  return Array.from(radii, (radius, index) => {
    const [x = 0, y = 0, z = 0] = centres.subarray(3 * index, 3 * index + 3);
    return dim === 3 ? { radius, x, y, z } : { radius, x, y };
  });
}
