import type { InputError } from "#wasm/quasipack.js";
import type { Checkpoint, Which } from "../engine/protocol";
import { writeLink } from "../link/link";
import type { Queue } from "../player/queue";
import type { Bookmark } from "../player/types";
import { replaceAddress } from "./address";
import { type Detour, setupsFrom } from "./detour";
import type { Keeper } from "./keep/keeper";
import type { Runner } from "./runner";

interface Hooks {
  /** Called once the engine has taken the run, or a stored layout can stand in for it. */
  onTaken(): void;
  /** Called when the replay has arrived or the user has cancelled it. */
  onSurvived?(): void;
}

/** Opens a run at a step, in one way for links, saved runs and stored work. */
export class Reopener {
  constructor(
    private readonly runner: Runner,
    private readonly keeper: Keeper,
    private readonly inTurn: Queue,
  ) {}

  /** Settles before the replay, which must not hold up the changes that are waiting their turn. */
  async open(bookmark: Bookmark, hooks: Hooks): Promise<InputError | undefined> {
    const { setup, at } = bookmark;
    const letGo = this.keeper.hold();
    const error = await this.runner.start(setup, at !== undefined);
    const failure = this.runner.player.failure.value;
    if (!error && !failure) {
      hooks.onTaken();
      void this.replay(bookmark, hooks)
        .finally(letGo)
        .then((arrived) => arrived && this.keeper.touch());
      return undefined;
    }
    const detour: Detour = { reason: error ? "refused" : "crashed", bookmark, error };
    const rescued = (error || failure === "crashed") && (await this.goOnFrom(detour, "live", hooks));
    letGo();
    return rescued ? undefined : error;
  }

  /** Starts a run from one of the stored layouts. False if there is none, or the engine takes none. */
  async goOnFrom(detour: Detour, from: Which, hooks?: Hooks): Promise<boolean> {
    const { runner, keeper } = this;
    for (const setup of setupsFrom(detour, from)) {
      if ((await runner.start(setup, true)) || runner.player.failure.value) continue;
      hooks?.onTaken();
      replaceAddress(writeLink(setup));
      void keeper.keep({ setup });
      runner.news.value = { kind: "detour", detour: { ...detour, from } };
      return true;
    }
    return false;
  }

  /** Returns whether it arrived where it should. */
  private async replay(bookmark: Bookmark, hooks: Hooks): Promise<boolean> {
    const { runner } = this;
    const started = runner.player.view.value;
    const reason = bookmark.at && (await this.seek(bookmark.at));
    if (reason !== "crashed") hooks.onSurvived?.();
    if (!reason) return true;
    const detour: Detour = { reason, bookmark, balance: started?.info.balance };
    await this.inTurn(async () => {
      if (runner.player.view.value?.runId !== started?.runId) return;
      if (reason !== "cancelled" && (await this.goOnFrom(detour, "live"))) return;
      // A cancelled replay is news only where a stored layout could spare the wait.
      if (reason === "differs" || bookmark.at?.live) runner.news.value = { kind: "detour", detour };
    });
    return false;
  }

  private async seek({ step, digest }: Checkpoint): Promise<Detour["reason"] | undefined> {
    const { player } = this.runner;
    const arrived = await player.seek(step);
    if (player.failure.value) return "crashed";
    if (!arrived) return "cancelled";
    return digest === undefined || digest === player.view.value?.frame.digest ? undefined : "differs";
  }
}
