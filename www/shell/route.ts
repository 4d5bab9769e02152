import { batch, computed, signal } from "@preact/signals";
import type { EngineAssets } from "../engine/protocol";
import { query } from "../link/link";
import { createPlayer } from "../player/player";
import type { Player } from "../player/types";
import { navigate, paramsOf, readHash, viewOf } from "./address";
import { Session } from "./session";
import { Visits } from "./visits";

/** Follows the address from view to view. The workbench starts when it first shows, and then outlasts them. */
export class Route {
  private readonly hash = signal(readHash());
  readonly view = computed(() => viewOf(this.hash.value));
  readonly params = computed(() => paramsOf(this.hash.value));
  readonly visits = new Visits();
  workbench: { player: Player; session: Session } | undefined;
  /** The address at which the workbench was left. */
  leftAt: string | undefined;

  constructor(readonly assets: EngineAssets) {
    if (this.view.value === undefined) this.showWorkbench();
    window.addEventListener("hashchange", ({ oldURL }) => batch(() => this.follow(readHash(oldURL))));
  }

  go = (params: URLSearchParams, how: "push" | "replace" = "push"): void => {
    // The user has just gone elsewhere, and the view that speaks has yet to hear of it.
    if (how === "replace" && readHash() !== this.hash.peek()) return;
    const keys = query([...params]);
    navigate(keys && `#${keys}`, how);
  };

  private follow(from: string): void {
    const wasAway = this.view.value !== undefined;
    this.hash.value = readHash();
    if (this.view.value === undefined) this.showWorkbench(wasAway ? this.leftAt : from, wasAway);
    else if (!wasAway) this.leaveWorkbench(from);
  }

  private showWorkbench(shown?: string, returning = false): void {
    if (!this.workbench) {
      const player = createPlayer(this.assets);
      const session = new Session(player);
      this.workbench = { player: session.player, session };
      session.follow(returning);
      // A run that was still opening when the user left would begin to play unseen.
      player.playing.subscribe((playing) => playing && this.view.value !== undefined && player.pause());
    } else if (this.hash.value === shown) this.workbench.session.resume();
    else this.workbench.session.follow();
  }

  private leaveWorkbench(hash: string): void {
    this.leftAt = hash;
    const player = this.workbench?.player;
    if (player?.playing.value || player?.seeking.value) player.pause();
  }
}
