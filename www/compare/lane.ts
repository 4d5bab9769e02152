import { computed, signal } from "@preact/signals";
import type { Improvement, InputError } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { createPlayer } from "../player/player";
import type { Bookmark, Player, Source } from "../player/types";
import { resultOf, scoreOf } from "../race/result";
import { recipeOf, type Shared, setupOf, type Variant } from "./comparison";

/** One of the runs side by side. As a source, it shows nothing while it cannot run. */
export class Lane implements Source {
  readonly player: Player;
  readonly refusal = signal<InputError | undefined>(undefined);
  readonly view = computed(() =>
    this.refusal.value || this.player.failure.value ? undefined : this.player.view.value,
  );
  readonly score = computed(() => scoreOf(this.view.value && resultOf(this.view.value.frame)));
  /** A run that minimises may have a certified layout before it does any work. It is not among the improvements. */
  readonly opening = signal<Improvement[]>([]);
  private loaded: { shared: Shared; variant: string } | undefined;

  constructor(assets: EngineAssets) {
    this.player = createPlayer(assets);
  }

  /** A run that is loaded already keeps its history. */
  async load(shared: Shared, variant: Variant): Promise<void> {
    const wanted = { shared, variant: recipeOf(variant) + variant.seed };
    const isLoaded = this.loaded?.shared === shared && this.loaded.variant === wanted.variant;
    if (isLoaded && !this.player.failure.value) return;
    this.loaded = wanted;
    this.refusal.value = await this.player.load(setupOf(shared, variant));
    const best = this.view.value?.frame.best;
    this.opening.value = best ? [{ step: 0, evaluations: 0, radius: best.radius }] : [];
  }

  /** Replays for one slice of time. True once it is there, or can go no further. */
  async approach(work: number): Promise<boolean> {
    return !this.view.peek() || this.player.approachWork(work);
  }

  /** What the workbench needs to open on the frame on show. */
  async bookmark(): Promise<Bookmark | undefined> {
    return this.view.peek() && this.player.bookmark();
  }
}
