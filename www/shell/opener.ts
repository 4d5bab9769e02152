import type { Signal } from "@preact/signals";
import type { InputError } from "#wasm/quasipack.js";
import type { Which } from "../engine/protocol";
import { setupsFrom, storedIn } from "../fallback/stored";
import { type BadLink, DEFAULT_SETUP, readLink } from "../link/link";
import { isOutdated, renewed } from "../link/revision";
import type { createQueue } from "../player/queue";
import type { Player } from "../player/types";
import type { createFocus } from "../stage/focus";
import { type Entry, isAway, readHash } from "./address";
import type { Dropped } from "./carry";
import { isConflict } from "./conflict";
import type { Detour } from "./detour";
import { arrive, isBare } from "./keep/arrival";
import type { Keeper, Showing } from "./keeper";
import type { News } from "./news";
import { replayTo } from "./replay";
import { showSight } from "./sight";
import type { Steering } from "./steering";
import { differOnlyInEdits, newWork, type Work } from "./work";

interface Opening extends Showing {
  /** Called once the replay has ended without a crash, and told whether it arrived. */
  onReplayed?(arrived: boolean): void;
}

/** Has the player take up work, and hands it to the keeper. Where that fails, it shows the next best thing and says why. */
export class Opener {
  constructor(
    private readonly engine: Player,
    private readonly steering: Steering,
    private readonly keeper: Keeper,
    private readonly inTurn: ReturnType<typeof createQueue>,
    private readonly focus: ReturnType<typeof createFocus>,
    private readonly showBest: Signal<boolean>,
  ) {}

  /** Starts a new run. A clash between choices is put to the user, and any other refusal comes back. */
  async begin(work: Work, dropped?: Dropped): Promise<InputError | undefined> {
    const error = await this.steering.start(work.setup);
    const conflict = error && { wanted: work.setup, error };
    if (conflict && !isConflict(conflict, this.keeper.work.value.setup)) return error;
    if (conflict) this.keeper.news.value = { kind: "conflict", conflict, dropped };
    else {
      this.showBest.value = false;
      this.keeper.adopt(work, { news: dropped && { kind: "dropped", dropped } });
    }
    return undefined;
  }

  /** Shows work at its step. It settles before the replay, which must not hold up the next action. */
  async open(work: Work, showing: Opening = {}): Promise<InputError | undefined> {
    if (isOutdated(work.setup)) return this.openOutdated(work, showing);
    const { engine } = this;
    const canFork =
      showing.way && !engine.failure.value && differOnlyInEdits(work.setup, this.keeper.work.value.setup);
    const forked = canFork && work.at && !(await engine.setEdits(work.setup.edits ?? []));
    const error = forked ? undefined : await this.steering.start(work.setup, work.at !== undefined);
    const failure = engine.failure.value;
    if (error || failure) {
      const detour: Detour = { reason: error ? "refused" : "crashed", bookmark: work, error };
      const rescued =
        (error || failure === "crashed") && (await this.rescue(detour, "live", showing.address));
      return rescued ? undefined : error;
    }
    this.keeper.adopt(work, showing);
    showSight(work.sight ?? {}, this.focus, this.showBest);
    void this.keeper.whileBusy(() => this.catchUp(work, showing));
    return undefined;
  }

  /** It becomes other work, so that the old stays stored as it was. */
  private async openOutdated(old: Work, showing: Opening): Promise<InputError | undefined> {
    // Should this fail to load, the notice still offers the stored layouts.
    const loaded = await import("../fallback/outdated").catch(() => undefined);
    const {
      bookmark = { setup: renewed(old.setup) },
      outcome,
      balance,
    } = (await loaded?.renew(old, this.engine)) ?? {};
    const stored = { setup: old.setup, at: storedIn(old) };
    const detour: Detour = {
      reason: "outdated",
      bookmark: stored,
      balance,
      from: outcome === "live" ? outcome : undefined,
    };
    const { watched, replayed } = old;
    return this.open(newWork({ ...bookmark, watched, replayed }), {
      ...showing,
      news: { kind: "detour", detour },
      onReplayed: () => showing.onReplayed?.(false),
    });
  }

  private async catchUp(work: Work, { onReplayed }: Opening): Promise<void> {
    const balance = this.engine.view.value?.info.balance;
    const isOnShow = () => this.keeper.isOnShow(work);
    // Each leg sets out between two actions, so that none is mistaken for a part of the run after it.
    const seek = async (step: number) =>
      (await this.inTurn(async () => [isOnShow() && this.engine.seek(step)]))[0] ?? false;
    const reason = await replayTo(work, { ...this.engine, seek });
    if (reason !== "crashed") onReplayed?.(!reason);
    if (!reason) return;
    const detour: Detour = { reason, bookmark: work, balance };
    await this.inTurn(async () => {
      if (!isOnShow()) return;
      if (reason !== "cancelled" && (await this.rescue(detour, "live", "replace"))) return;
      // A cancelled replay is news only where a stored layout could spare the wait.
      const hasLayout = work.at?.live ?? work.at?.best;
      if (reason === "differs" || hasLayout) this.keeper.news.value = { kind: "detour", detour };
    });
  }

  /** Starts a run from one of the stored layouts. False if there is none, or the engine takes none. */
  async rescue(detour: Detour, from: Which, address: Showing["address"]): Promise<boolean> {
    for (const setup of setupsFrom(detour.bookmark, from, detour.balance)) {
      if ((await this.steering.start(setup, true)) || this.engine.failure.value) continue;
      this.keeper.adopt(newWork({ setup }), {
        address,
        news: { kind: "detour", detour: { ...detour, from } },
      });
      return true;
    }
    return false;
  }

  async arrive(entry: Entry): Promise<void> {
    const known = this.keeper.known.get(entry.work ?? "");
    const arrival = known ? { work: known, stored: false } : await arrive(entry, this.keeper.shelf);
    if ("fault" in arrival) return this.refuse(arrival.fault);
    const { work, stored } = arrival;
    if (stored && !(await this.keeper.shelf.beginOpening(work.id)))
      return this.showDefault({ kind: "detour", detour: { reason: "unfinished", bookmark: work } });
    const survive = () => stored && void this.keeper.shelf.endOpening(work.id);

    const error = await this.open(work, {
      address: "stay",
      news: stored && isBare(entry.hash) ? { kind: "resumed" } : undefined,
      onReplayed: (arrived) => {
        survive();
        if (arrived && work.watched && entry.playing) this.steering.autoplay();
      },
    });
    if (error) return this.refuse({ kind: "refused", wanted: work.setup, error });
    // An engine that could not be loaded says nothing against the work.
    if (this.engine.failure.value === "load-failed") return void survive();
    const link = isOutdated(work.setup) ? undefined : readLink(entry.hash);
    // The user may have gone on to another address while this one was opening.
    if (!this.engine.failure.value && (readHash() === entry.hash || isAway()))
      this.keeper.locate("replace", link);
  }

  private refuse(fault: BadLink): Promise<void> {
    const clashes = fault.kind === "refused" && isConflict(fault, DEFAULT_SETUP);
    return this.showDefault(clashes ? { kind: "conflict", conflict: fault } : { kind: "badLink", fault });
  }

  private async showDefault(news: News): Promise<void> {
    await this.open(newWork({ setup: DEFAULT_SETUP, watched: true }), { address: "stay", news });
  }
}
