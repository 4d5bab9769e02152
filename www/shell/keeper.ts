import { batch, computed, effect, signal } from "@preact/signals";
import type { Checkpoint } from "../engine/protocol";
import { DEFAULT_SETUP, needsAnchor, type readLink, writeLink } from "../link/link";
import type { Player, Sight } from "../player/types";
import { note, readHash, showAddress } from "./address";
import { History, type Way } from "./history";
import { autosave } from "./keep/autosave";
import { claim } from "./keep/claim";
import { Shelf } from "./keep/shelf";
import type { News } from "./news";
import { createStore } from "./storage";
import { atView, merge, newWork, type Work } from "./work";

/** How work comes on show. */
export interface Showing {
  /** By default it is a new step of the history. */
  way?: Way;
  /** By default it gets a new entry, which Back leaves again. It stays for a bad link, to be mended. */
  address?: "push" | "replace" | "stay";
  news?: News;
}

/** Holds the work on show, and keeps the history, the address and storage in step with it. */
export class Keeper {
  readonly work = signal<Work>(newWork({ setup: DEFAULT_SETUP }));
  readonly shelf = new Shelf(createStore());
  readonly history = new History();
  readonly news = signal<News | undefined>(undefined);
  /** True while a reload would lose the problem, until the user has been told once. */
  readonly atRisk = signal(false);

  /** The history's work, so that Undo needs no storage. */
  readonly known = new Map<string, Work>();
  /** Counts the actions and replays under way. Until they end, the player's frames are not the work's. */
  private busy = 0;
  /** What the address says while it is the work's. A link's step stays in it while that is on show. */
  private address: { hash: string; step?: number } | undefined;
  /** The work as it came on show. */
  private opened: Work | undefined;
  private lock: ReturnType<typeof claim> | undefined;
  private warned = false;
  private readonly touch = autosave(
    () => this.save(),
    () => this.engine.playing.value,
  );

  constructor(
    private readonly engine: Player,
    private readonly sight: () => Sight,
  ) {
    const winner = computed(() => this.work.value.winner);
    effect(() => {
      void [engine.view.value, engine.playing.value, sight(), winner.value];
      this.touch();
    });
    engine.view.subscribe(() => this.address?.step !== undefined && this.track());
    // iOS never sends `beforeunload`.
    for (const leaving of ["beforeunload", "visibilitychange"]) addEventListener(leaving, () => this.track());
  }

  get id(): string {
    return this.work.value.id;
  }

  isOnShow = (work: Work) => this.opened === work;

  async find(id: string): Promise<Work | undefined> {
    return this.known.get(id) ?? this.shelf.read(id);
  }

  /** Makes the run that the player has taken the work on show. */
  adopt(work: Work, { way, address = "push", news }: Showing): void {
    const isNewProblem = work.setup.problem !== this.opened?.setup.problem;
    batch(() => {
      if (way) this.history.move(way, work.id);
      else this.history.add(work.id);
      this.work.value = work;
      this.news.value = news;
    });
    this.opened = work;
    for (const id of this.known.keys()) if (!this.history.has(id)) this.known.delete(id);
    this.address = undefined;
    if (address !== "stay") this.locate(address);
    this.lock = Promise.resolve(this.lock).then((release) => {
      release?.();
      return claim(work.id);
    });
    void this.store(work);
    if (isNewProblem) void this.shelf.prune(Date.now());
  }

  /** Puts the work in the address, with a link's moment if the work is at that. */
  locate(how: "push" | "replace", link?: ReturnType<typeof readLink>): void {
    const { id, setup, at, anchor } = this.work.peek();
    const moment = at && link && "at" in link && link.at?.step === at.step ? link : undefined;
    const hash =
      moment || anchor
        ? writeLink(setup, moment?.at, { anchor, sight: moment?.sight })
        : this.shelf.addressOf(setup);
    this.address = { hash, step: moment?.at?.step };
    showAddress(hash, how, id);
  }

  /** Leaves the address alone until work is put in it again. */
  releaseAddress(): void {
    this.address = undefined;
  }

  /** Goes on with the run on show, in an entry of the browser's history that may know nothing of it yet. */
  resume(): void {
    if (this.address) showAddress(this.address.hash, "replace", this.id);
    this.touch();
  }

  dismissRisk = (): void => {
    this.warned = true;
    this.atRisk.value = false;
  };

  async whileBusy<Answer>(task: () => Promise<Answer>): Promise<Answer> {
    this.busy += 1;
    try {
      return await task();
    } finally {
      this.busy -= 1;
      this.track();
      this.touch();
    }
  }

  /** Brings the work up to the frame on show, and notes in the tab what a reload must not miss. */
  private track(): boolean {
    const { view, failure, playing } = this.engine;
    const shown = view.peek();
    if (!shown || this.busy > 0 || failure.peek()) return false;
    const work = { ...atView(this.work.peek(), shown), sight: this.sight() };
    this.work.value = work;
    if (this.address?.hash !== readHash()) return true;
    const { step, digest } = shown.frame;
    if ((this.address.step ?? step) !== step) this.locate("replace");
    const { furthest, winner, sight } = work;
    const pausedAt = furthest ? { step, digest } : undefined;
    note({ work: work.id, pausedAt, playing: playing.peek(), furthest, winner, sight });
    return true;
  }

  async save(waits = true): Promise<void> {
    if (!this.track()) return;
    const { id } = this;
    const bookmark = await this.engine.bookmark();
    if (!bookmark || id !== this.id || !this.track()) return;
    const work = this.work.value;
    this.work.value = merge(work, { ...work, at: bookmark.at });
    this.anchorAt(bookmark.at);
    const storing = this.store(this.work.value);
    if (waits) await storing;
  }

  /** Gives the address the layout that it needs, once. One with a link's moment gets it on leaving that. */
  private anchorAt(anchor: Checkpoint): void {
    const work = this.work.value;
    if (work.anchor || !needsAnchor(work.setup) || anchor.step === 0) return;
    this.work.value = { ...work, anchor };
    if (this.address?.hash !== readHash() || this.address.step !== undefined) return;
    this.locate("replace");
    this.track();
  }

  private async store(work: Work): Promise<void> {
    this.known.set(work.id, work);
    const isStored = await this.shelf.write(work);
    const isInAddress = !this.shelf.addressOf(work.setup).includes("&omitted=");
    if (work.id === this.id) this.atRisk.value = !isStored && !isInAddress && !this.warned;
  }
}
