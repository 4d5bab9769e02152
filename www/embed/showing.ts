import { signal } from "@preact/signals";
import type { InputError } from "#wasm/quasipack.js";
import { type Outcome, renew } from "../fallback/outdated";
import { isOutdated } from "../link/revision";
import { createQueue } from "../player/queue";
import type { Bookmark, Player } from "../player/types";

/** Keeps a player at work only while it is on screen. One that is never seen starts no worker. */
export class Showing {
  readonly refusal = signal<InputError | undefined>(undefined);
  /** What became of a run that another revision of its method made. */
  readonly outdated = signal<Outcome | undefined>(undefined);

  private readonly inTurn = createQueue();
  private onScreen = false;
  /** What is put off until it is on screen. */
  private owed: { bookmark?: Bookmark; play?: boolean } = {};

  constructor(readonly player: Player) {}

  open(bookmark: Bookmark, play: boolean): Promise<void> {
    this.player.pause();
    this.owed = { bookmark, play };
    return this.catchUp();
  }

  setPlaying(play: boolean): Promise<void> {
    if (!play && this.player.playing.value) this.player.pause();
    this.owed.play = play;
    return this.catchUp();
  }

  setOnScreen(onScreen: boolean): Promise<void> {
    const { playing, seeking, pause } = this.player;
    this.onScreen = onScreen;
    if (!onScreen && (playing.value || seeking.value)) {
      this.owed.play = playing.value;
      pause();
    }
    return this.catchUp();
  }

  dispose(): void {
    this.onScreen = false;
    this.player.dispose();
  }

  private catchUp(): Promise<void> {
    return this.inTurn(async () => {
      const { owed, player } = this;
      if (this.onScreen && owed.bookmark) await this.load(owed.bookmark);
      if (!this.onScreen || this.owed.bookmark || !this.owed.play) return;
      this.owed.play = false;
      if (player.view.value && !this.refusal.value && !player.failure.value) player.play();
    });
  }

  private async load(bookmark: Bookmark): Promise<void> {
    const { owed, player } = this;
    owed.bookmark = undefined;
    const renewal = isOutdated(bookmark.setup) ? await renew(bookmark, player) : undefined;
    const { setup, at } = renewal?.bookmark ?? bookmark;
    this.outdated.value = renewal?.outcome;
    this.refusal.value = await player.load(setup);
    if (this.refusal.value) return;
    // A chosen moment, or a layout that comes with the problem, is there to be looked at.
    if (at || player.view.value?.info.given) owed.play = false;
    if (at) await player.seek(at.step);
  }
}
