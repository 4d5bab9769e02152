import { computed, signal } from "@preact/signals";
import type { Change, Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import type { Which } from "../engine/protocol";
import { needsAnchor, readLink } from "../link/link";
import { fromWritten, revisionOf } from "../link/revision";
import { createQueue } from "../player/queue";
import type { Bookmark, Player } from "../player/types";
import type { Result } from "../race/result";
import { createFocus } from "../stage/focus";
import { isAway, readEntry, readHash } from "./address";
import { type Dropped, itemsSettleAt, type Revision, revise } from "./carry";
import type { Detour } from "./detour";
import { REDO, UNDO, type Way } from "./history";
import { Keeper } from "./keeper";
import { Opener } from "./opener";
import { sightOf } from "./sight";
import { type Steering, steer } from "./steering";
import { atView, beforeEdit, better, newWork, type Work } from "./work";

/** The user's actions on their work. They run one after another, with the old work put by first, so all can be undone. */
export class Session implements SetupEditor {
  readonly setup = computed(() => this.keeper.work.value.setup);
  readonly winner = computed(() => this.keeper.work.value.winner);
  readonly focus = createFocus();
  readonly showBest = signal(false);
  /** The player as the user steers it: its edits and restarts are steps of the history. */
  readonly player: Player;
  readonly shelf: Keeper["shelf"];
  readonly history: Keeper["history"];
  readonly news: Keeper["news"];
  readonly atRisk: Keeper["atRisk"];

  private readonly steering: Steering;
  private readonly keeper: Keeper;
  private readonly opener: Opener;
  private readonly inTurn = createQueue();

  constructor(private readonly engine: Player) {
    const sight = () => sightOf(this.focus, this.showBest);
    this.steering = steer(engine, { edit: this.edit, restart: this.restart, sight });
    this.keeper = new Keeper(engine, sight);
    this.opener = new Opener(engine, this.steering, this.keeper, this.inTurn, this.focus, this.showBest);
    this.player = this.steering.player;
    this.shelf = this.keeper.shelf;
    this.history = this.keeper.history;
    this.news = this.keeper.news;
    this.atRisk = this.keeper.atRisk;
  }

  get id(): string {
    return this.keeper.id;
  }

  change = (revision: Revision) =>
    this.act(async (work) => {
      const keepsProblem = { ...work.setup, ...revision(work.setup) }.problem === work.setup.problem;
      const step = keepsProblem ? itemsSettleAt(work.setup) : undefined;
      const { view, seek } = this.engine;
      if (step && (view.value?.frame.step ?? 0) < step && !(await seek(step))) return undefined;
      const { setup, dropped } = revise(work, revision, step ? view.value?.info : undefined);
      return this.opener.begin(newWork({ setup }), dropped);
    });

  /** Like `change`, but keeps nothing of the running setup. */
  replace = (setup: Setup, dropped?: Dropped) =>
    this.act(() => this.opener.begin(newWork({ setup }), dropped));

  /** Opens a run that is known for its result, and plays it flat out. */
  replay = (setup: Setup) =>
    this.act(async () => {
      if (await this.opener.begin(newWork({ setup, replayed: true }))) return;
      this.player.setPace("flat-out");
      this.player.play();
    });

  /** Opens a run at its step. */
  reopen = (bookmark: Bookmark) => this.act(() => this.opener.open(newWork({ ...bookmark })));

  openSaved: SetupEditor["openSaved"] = ({ setup, step, digest, live, best }) =>
    this.reopen({ setup: fromWritten(setup), at: { step, digest, live, best } });

  openRecent = (id: string) =>
    this.act(async () => {
      const work = await this.keeper.find(id);
      if (work) await this.opener.open(work);
    });

  undo = () => this.act(() => this.travel(UNDO));
  redo = () => this.act(() => this.travel(REDO));

  /** Goes back to the run before its first edit. */
  unfork = () =>
    this.act(async (work) => {
      const original = beforeEdit(work, 0);
      if (original) await this.opener.open(original, { address: "replace" });
    });

  /** Starts a run from one of a detour's stored layouts. */
  goOnFrom = (detour: Detour, which: Which) => this.act(() => this.opener.rescue(detour, which, "replace"));

  /** Runs the same setup again, after a failure. */
  retry = () =>
    this.engine.view.value ? this.act(({ setup }) => this.steering.start(setup)) : this.follow();

  /** Opens what the address names now. On `returning` from another view, that may be the work left before a reload. */
  follow(returning = false): void {
    const entry = readEntry();
    if (returning && !("at" in readLink(entry.hash))) entry.work ??= this.history.present;
    this.keeper.releaseAddress();
    void this.act(() => this.opener.arrive(entry.hash === readHash() || isAway() ? entry : readEntry()));
  }

  resume = () => this.keeper.resume();
  dismissRisk = () => this.keeper.dismissRisk();

  keepWinner = ({ problem: _, ...setup }: Setup, result: Result): void => {
    const work = this.keeper.work.peek();
    this.keeper.work.value = {
      ...work,
      winner: better(work.winner, { setup, ...result, revision: revisionOf(setup.method) }),
    };
  };

  private edit = (changes: Change[]) =>
    this.act(async ({ replayed }) => {
      const refusal = await this.engine.edit(changes);
      const view = this.engine.view.value;
      if (!view || refusal || this.engine.failure.value) return refusal;
      const anchor = needsAnchor(view.setup) ? (await this.engine.bookmark())?.at : undefined;
      this.keeper.adopt(atView(newWork({ setup: view.setup, anchor, replayed }), view), {
        address: "replace",
      });
      return undefined;
    });

  private restart = () =>
    this.act(async ({ setup, anchor, furthest, winner, watched, replayed }) => {
      await this.engine.load(setup);
      this.showBest.value = false;
      if (furthest)
        this.keeper.adopt(newWork({ setup, anchor, winner, watched, replayed }), { address: "replace" });
    });

  /** Runs an action in its turn, once the work that it may replace is put by as it stands. */
  private act<Answer>(action: (work: Work) => Promise<Answer>): Promise<Answer> {
    return this.inTurn(async () => {
      await this.keeper.save(false);
      return this.keeper.whileBusy(() => action(this.keeper.work.value));
    });
  }

  private async travel(way: Way): Promise<void> {
    const id = this.history.next(way);
    // A link may come with edits that this tab never saw made.
    const work = id ? await this.keeper.find(id) : way === UNDO && beforeEdit(this.keeper.work.value, -1);
    if (work && !(await this.opener.open(work, { way, address: "replace" }))) return;
    if (!id) return;
    this.history.skip(way);
    await this.travel(way);
  }
}
