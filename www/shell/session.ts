import { batch, computed, effect, signal } from "@preact/signals";
import type { Change, InputError, Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import type { Which } from "../engine/protocol";
import { type BadLink, DEFAULT_SETUP, readLink, writeLink } from "../link/link";
import { createQueue } from "../player/queue";
import type { Bookmark, Player } from "../player/types";
import { createFocus } from "../stage/focus";
import { type Entry, isAway, note, readEntry, readHash, showAddress } from "./address";
import { type Dropped, itemsSettleAt, type Revision, revise } from "./carry";
import { isConflict } from "./conflict";
import { type Detour, setupsFrom } from "./detour";
import { History, REDO, UNDO, type Way } from "./history";
import { arrive, isBare } from "./keep/arrival";
import { autosave } from "./keep/autosave";
import { claim } from "./keep/claim";
import { Shelf } from "./keep/shelf";
import type { News } from "./news";
import { replayTo } from "./replay";
import { showSight, sightOf } from "./sight";
import { type Steering, steer } from "./steering";
import { createStore } from "./storage";
import { atView, beforeEdit, better, differOnlyInEdits, merge, newWork, type Work } from "./work";

/** How work comes on show. */
interface Showing {
  /** By default it is a new step of the history. */
  way?: Way;
  /** By default it gets a new entry, which Back leaves again. It stays for a bad link, to be mended. */
  address?: "push" | "replace" | "stay";
  news?: News;
  /** Called once the replay has ended without a crash, and told whether it arrived. */
  onReplayed?(arrived: boolean): void;
}

/**
 * The work on show, and its history. All that replaces it goes through `adopt`, one action after another, so
 * all of it can be undone, and reaches the address and storage.
 */
export class Session implements SetupEditor {
  private readonly work = signal<Work>(newWork({ setup: DEFAULT_SETUP }));
  readonly shelf = new Shelf(createStore());
  readonly history = new History();
  readonly setup = computed(() => this.work.value.setup);
  readonly winner = computed(() => this.work.value.winner);
  readonly news = signal<News | undefined>(undefined);
  /** True while a reload would lose the problem, until the user has been told once. */
  readonly atRisk = signal(false);
  readonly focus = createFocus();
  readonly showBest = signal(false);
  /** The player as the user steers it: its edits and restarts are steps of the history. */
  readonly player: Player;

  private readonly steering: Steering;
  private readonly inTurn = createQueue();
  /** The history's work, so that Undo needs no storage. */
  private readonly known = new Map<string, Work>();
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

  constructor(private readonly engine: Player) {
    this.steering = steer(engine, { edit: this.edit, restart: this.restart, sight: () => this.sight });
    this.player = this.steering.player;
    effect(() => {
      void [engine.view.value, engine.playing.value, this.sight, this.winner.value];
      this.touch();
    });
    engine.view.subscribe(() => this.address?.step !== undefined && this.track());
    // iOS never sends `beforeunload`.
    for (const leaving of ["beforeunload", "visibilitychange"]) addEventListener(leaving, () => this.track());
  }

  get id(): string {
    return this.work.value.id;
  }

  change = (revision: Revision) =>
    this.act(async (work) => {
      const keepsProblem = { ...work.setup, ...revision(work.setup) }.problem === work.setup.problem;
      const step = keepsProblem ? itemsSettleAt(work.setup) : undefined;
      const { view, seek } = this.engine;
      if (step && (view.value?.frame.step ?? 0) < step && !(await seek(step))) return undefined;
      const { setup, dropped } = revise(work, revision, step ? view.value?.info : undefined);
      return this.begin(newWork({ setup }), dropped);
    });

  /** Like `change`, but keeps nothing of the running setup. */
  replace = (setup: Setup, dropped?: Dropped) => this.act(() => this.begin(newWork({ setup }), dropped));

  /** Opens a run that is known for its result, and plays it flat out. */
  replay = (setup: Setup) =>
    this.act(async () => {
      if (await this.begin(newWork({ setup, replayed: true }))) return;
      this.player.setPace("flat-out");
      this.player.play();
    });

  /** Opens a run at its step. */
  reopen = (bookmark: Bookmark) => this.act(() => this.open(newWork({ ...bookmark })));

  openSaved: SetupEditor["openSaved"] = ({ setup, step, digest, live, best }) =>
    this.reopen({ setup, at: { step, digest, live, best } });

  openRecent = (id: string) =>
    this.act(async () => {
      const work = await this.find(id);
      if (work) await this.open(work);
    });

  undo = () => this.act(() => this.travel(UNDO));
  redo = () => this.act(() => this.travel(REDO));

  /** Goes back to the run before its first edit. */
  unfork = () =>
    this.act(async (work) => {
      const original = beforeEdit(work, 0);
      if (original) await this.open(original, { address: "replace" });
    });

  /** Starts a run from one of a detour's stored layouts. */
  goOnFrom = (detour: Detour, which: Which) => this.act(() => this.rescue(detour, which, "replace"));

  /** Runs the same setup again, after a failure. */
  retry = () =>
    this.engine.view.value ? this.act(({ setup }) => this.steering.start(setup)) : this.follow();

  /** Opens what the address names now. On `returning` from another view, that may be the work left before a reload. */
  follow(returning = false): void {
    const entry = readEntry();
    if (returning && !("at" in readLink(entry.hash))) entry.work ??= this.history.present;
    this.address = undefined;
    void this.act(() => this.arrive(entry.hash === readHash() || isAway() ? entry : readEntry()));
  }

  /** Goes on with the run on show, in an entry of the browser's history that may know nothing of it yet. */
  resume(): void {
    if (this.address) showAddress(this.address.hash, "replace", this.id);
    this.touch();
  }

  keepWinner = ({ problem: _, ...setup }: Setup, radius: number): void => {
    const work = this.work.peek();
    this.work.value = { ...work, winner: better(work.winner, { setup, radius }) };
  };

  dismissRisk = (): void => {
    this.warned = true;
    this.atRisk.value = false;
  };

  private get sight() {
    return sightOf(this.focus, this.showBest);
  }

  private edit = (changes: Change[]) =>
    this.act(async ({ replayed }) => {
      const refusal = await this.engine.edit(changes);
      const view = this.engine.view.value;
      if (view && !refusal && !this.engine.failure.value)
        this.adopt(atView(newWork({ setup: view.setup, replayed }), view), { address: "replace" });
      return refusal;
    });

  private restart = () =>
    this.act(async ({ setup, furthest, winner, watched, replayed }) => {
      await this.engine.load(setup);
      this.showBest.value = false;
      if (furthest) this.adopt(newWork({ setup, winner, watched, replayed }), { address: "replace" });
    });

  /** Runs an action in its turn, once the work that it may replace is put by as it stands. */
  private act<Answer>(action: (work: Work) => Promise<Answer>): Promise<Answer> {
    return this.inTurn(async () => {
      await this.save(false);
      return this.whileBusy(() => action(this.work.value));
    });
  }

  private async whileBusy<Answer>(task: () => Promise<Answer>): Promise<Answer> {
    this.busy += 1;
    try {
      return await task();
    } finally {
      this.busy -= 1;
      this.track();
      this.touch();
    }
  }

  /** Starts a new run. A clash between choices is put to the user, and any other refusal comes back. */
  private async begin(work: Work, dropped?: Dropped): Promise<InputError | undefined> {
    const error = await this.steering.start(work.setup);
    const conflict = error && { wanted: work.setup, error };
    if (conflict && !isConflict(conflict, this.setup.value)) return error;
    if (conflict) this.news.value = { kind: "conflict", conflict, dropped };
    else {
      this.showBest.value = false;
      this.adopt(work, { news: dropped && { kind: "dropped", dropped } });
    }
    return undefined;
  }

  /** Shows work at its step. It settles before the replay, which must not hold up the next action. */
  private async open(work: Work, showing: Showing = {}): Promise<InputError | undefined> {
    const { engine } = this;
    const canFork = showing.way && !engine.failure.value && differOnlyInEdits(work.setup, this.setup.value);
    const forked = canFork && work.at && !(await engine.setEdits(work.setup.edits ?? []));
    const error = forked ? undefined : await this.steering.start(work.setup, work.at !== undefined);
    const failure = engine.failure.value;
    if (error || failure) {
      const detour: Detour = { reason: error ? "refused" : "crashed", bookmark: work, error };
      const rescued =
        (error || failure === "crashed") && (await this.rescue(detour, "live", showing.address));
      return rescued ? undefined : error;
    }
    this.adopt(work, showing);
    showSight(work.sight ?? {}, this.focus, this.showBest);
    void this.whileBusy(() => this.catchUp(work, showing));
    return undefined;
  }

  private async catchUp(work: Work, { onReplayed }: Showing): Promise<void> {
    const balance = this.engine.view.value?.info.balance;
    const isOnShow = () => this.opened === work;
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
      if (reason === "differs" || hasLayout) this.news.value = { kind: "detour", detour };
    });
  }

  /** Starts a run from one of the stored layouts. False if there is none, or the engine takes none. */
  private async rescue(detour: Detour, from: Which, address: Showing["address"]): Promise<boolean> {
    for (const setup of setupsFrom(detour, from)) {
      if ((await this.steering.start(setup, true)) || this.engine.failure.value) continue;
      this.adopt(newWork({ setup }), { address, news: { kind: "detour", detour: { ...detour, from } } });
      return true;
    }
    return false;
  }

  private async travel(way: Way): Promise<void> {
    const id = this.history.next(way);
    // A link may come with edits that this tab never saw made.
    const work = id ? await this.find(id) : way === UNDO && beforeEdit(this.work.value, -1);
    if (work && !(await this.open(work, { way, address: "replace" }))) return;
    if (!id) return;
    this.history.skip(way);
    await this.travel(way);
  }

  private async arrive(entry: Entry): Promise<void> {
    const known = this.known.get(entry.work ?? "");
    const arrival = known ? { work: known, stored: false } : await arrive(entry, this.shelf);
    if ("fault" in arrival) return this.refuse(arrival.fault);
    const { work, stored } = arrival;
    if (stored && !(await this.shelf.beginOpening(work.id)))
      return this.showDefault({ kind: "detour", detour: { reason: "unfinished", bookmark: work } });
    const survive = () => stored && void this.shelf.endOpening(work.id);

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
    // The user may have gone on to another address while this one was opening.
    if (!this.engine.failure.value && (readHash() === entry.hash || isAway()))
      this.locate("replace", readLink(entry.hash));
  }

  private refuse(fault: BadLink): Promise<void> {
    const clashes = fault.kind === "refused" && isConflict(fault, DEFAULT_SETUP);
    return this.showDefault(clashes ? { kind: "conflict", conflict: fault } : { kind: "badLink", fault });
  }

  private async showDefault(news: News): Promise<void> {
    await this.open(newWork({ setup: DEFAULT_SETUP, watched: true }), { address: "stay", news });
  }

  private async find(id: string): Promise<Work | undefined> {
    return this.known.get(id) ?? this.shelf.read(id);
  }

  /** Makes the run that the player has taken the work on show. */
  private adopt(work: Work, { way, address = "push", news }: Showing): void {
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
  private locate(how: "push" | "replace", link?: ReturnType<typeof readLink>): void {
    const { id, setup, at } = this.work.peek();
    const moment = at && link && "at" in link && link.at?.step === at.step ? link : undefined;
    const hash = moment ? writeLink(setup, moment.at, moment.sight) : this.shelf.addressOf(setup);
    this.address = { hash, step: moment?.at?.step };
    showAddress(hash, how, id);
  }

  /** Brings the work up to the frame on show, and notes in the tab what a reload must not miss. */
  private track(): boolean {
    const { view, failure, playing } = this.engine;
    const shown = view.peek();
    if (!shown || this.busy > 0 || failure.peek()) return false;
    const work = { ...atView(this.work.peek(), shown), sight: this.sight };
    this.work.value = work;
    if (this.address?.hash !== readHash()) return true;
    const { step, digest } = shown.frame;
    if ((this.address.step ?? step) !== step) this.locate("replace");
    const { furthest, winner, sight } = work;
    const pausedAt = furthest ? { step, digest } : undefined;
    note({ work: work.id, pausedAt, playing: playing.peek(), furthest, winner, sight });
    return true;
  }

  private async save(waits = true): Promise<void> {
    if (!this.track()) return;
    const { id } = this;
    const bookmark = await this.engine.bookmark();
    if (!bookmark || id !== this.id || !this.track()) return;
    const work = this.work.value;
    this.work.value = merge(work, { ...work, at: bookmark.at });
    const storing = this.store(this.work.value);
    if (waits) await storing;
  }

  private async store(work: Work): Promise<void> {
    this.known.set(work.id, work);
    const isStored = await this.shelf.write(work);
    const isInAddress = !this.shelf.addressOf(work.setup).includes("&omitted=");
    if (work.id === this.id) this.atRisk.value = !isStored && !isInAddress && !this.warned;
  }
}
