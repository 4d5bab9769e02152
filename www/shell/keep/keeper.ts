import { signal } from "@preact/signals";
import type { ProblemSource, Setup } from "#wasm/quasipack.js";
import { fingerprint, shareableLink, writeLink } from "../../link/link";
import { createQueue } from "../../player/queue";
import type { Bookmark, Player } from "../../player/types";
import { note } from "../address";
import { claim } from "./claim";
import type { Card, Shelf } from "./shelf";

/** Between two saves, in milliseconds. */
const INTERVAL = { paused: 400, playing: 2000, longest: 10_000 };
/** A large layout is saved less often, so that saving takes about this share of the time. */
const SHARE_OF_TIME = 0.1;

interface Slot {
  id: string;
  problem: ProblemSource;
  fingerprint: string;
  release: (() => void) | undefined;
}

/** Stores the run on show as it goes, once it is the user's own work. Each problem of each tab has its own slot. */
export class Keeper {
  /** True while a reload would lose the problem, until the user has been told once. */
  readonly atRisk = signal(false);
  private holds = 0;
  private warned = false;
  /** Undefined for a run that the user has not changed, all of which is in the address. */
  private work: { address: string; shareable: boolean } | undefined;
  private slot: Slot | undefined;
  private readonly inTurn = createQueue();
  private saving = false;
  private changed = false;

  constructor(
    private readonly player: Player,
    private readonly shelf: Shelf,
  ) {
    player.view.subscribe(this.touch);
    player.playing.subscribe(this.touch);
    addEventListener("beforeunload", () => this.changed && this.notePause());
  }

  /** Makes this run the user's work, and stores it at once. */
  keep(bookmark: Bookmark): Promise<void> {
    this.own(bookmark.setup);
    return this.write(bookmark);
  }

  /** Goes on with stored work: in its own slot, or in a new one if another tab has that. */
  resume({ id, fingerprint }: Card, setup: Setup): void {
    this.own(setup);
    void this.inTurn(async () => {
      const release = this.slot?.id === id ? this.slot.release : await claim(id);
      if (release) this.occupy({ id, fingerprint, problem: setup.problem, release });
    });
  }

  /** Saves nothing until the returned function is called, as the steps on the way to a run are not the user's. */
  hold(): () => void {
    this.holds += 1;
    return () => {
      this.holds -= 1;
    };
  }

  /** The run on show is no longer the user's work, which stays as it was stored. */
  letGo(): void {
    this.work = undefined;
    this.atRisk.value = false;
  }

  dismissRisk = (): void => {
    this.warned = true;
    this.atRisk.value = false;
  };

  /** Saves now, or as soon as the last save is far enough behind. */
  touch = (): void => {
    if (this.held) return;
    this.changed = true;
    if (!this.saving) void this.saveWhileChanging();
  };

  private get held(): boolean {
    return this.holds > 0;
  }

  private async saveWhileChanging(): Promise<void> {
    this.saving = true;
    while (this.changed) {
      // Lets whatever else follows from the change come first.
      await sleep(0);
      this.changed = false;
      const began = performance.now();
      await this.save();
      const fair = Math.min((performance.now() - began) / SHARE_OF_TIME, INTERVAL.longest);
      const due = began + Math.max(INTERVAL.playing, fair);
      do await sleep(INTERVAL.paused);
      while (this.player.playing.value && performance.now() < due);
    }
    this.saving = false;
  }

  private async save(): Promise<void> {
    this.notePause();
    const { work } = this;
    const bookmark = work && !this.held ? await this.player.bookmark() : undefined;
    if (bookmark && work === this.work && !this.held) await this.write(bookmark);
  }

  private notePause(): void {
    const frame = this.player.view.value?.frame;
    if (!frame || this.held || this.player.failure.value) return;
    const { step, digest } = frame;
    note({ pausedAt: this.player.playing.value || step === 0 ? undefined : { step, digest } });
  }

  private own(setup: Setup): void {
    const link = shareableLink(setup);
    this.work = { address: link ?? writeLink(setup), shareable: link !== undefined };
  }

  private write(bookmark: Bookmark): Promise<void> {
    const { work } = this;
    return this.inTurn(async () => {
      if (!work) return;
      const { id, fingerprint } = await this.slotFor(bookmark.setup.problem);
      if (work === this.work) note({ work: id });
      const card = { id, fingerprint, address: work.address, savedAt: Date.now() };
      const stored = await this.shelf.write(card, bookmark);
      if (work === this.work) this.atRisk.value = !stored && !work.shareable && !this.warned;
    });
  }

  private async slotFor(problem: ProblemSource): Promise<Slot> {
    if (this.slot?.problem === problem) return this.slot;
    const id = crypto.getRandomValues(new BigUint64Array(1)).join();
    await this.shelf.prune(Date.now());
    return this.occupy({ id, problem, fingerprint: fingerprint(problem), release: await claim(id) });
  }

  private occupy(slot: Slot): Slot {
    if (this.slot?.id !== slot.id) this.slot?.release?.();
    this.slot = slot;
    return slot;
  }
}

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
