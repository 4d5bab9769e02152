import type { BadLink } from "../link/link";
import { DEFAULT_SETUP, readLink, writeLink } from "../link/link";
import type { Bookmark, View } from "../player/types";
import { type Entry, isAway, note, readHash, replaceAddress } from "./address";
import { isConflict } from "./conflict";
import { arrive, isBare } from "./keep/arrival";
import type { Keeper } from "./keep/keeper";
import type { Card, Shelf } from "./keep/shelf";
import type { Reopener } from "./reopener";
import type { News, Runner } from "./runner";

/** One opening that never ended may have been an impatient reload. After two, the work itself is suspect. */
const MOST_ATTEMPTS = 2;

/** Opens what the address names, and keeps the address true as the run is edited or moves on. */
export class Locator {
  /** The run that the address speaks of, and the step that it names while that is on show. */
  private addressed: { runId?: number; step?: number } = {};
  /** Whether the run has changed while the address was another view's. */
  private changedUnseen = false;
  /** While true, the address names the run to come, and the one on show must leave it alone. */
  private opening = false;

  constructor(
    private readonly runner: Runner,
    private readonly reopener: Reopener,
    private readonly keeper: Keeper,
    private readonly shelf: Shelf,
  ) {
    runner.player.view.subscribe((view) => this.followRun(view));
    runner.setup.subscribe(() => (this.changedUnseen = isAway()));
  }

  /** Brings the address up to date, on coming back from another view. */
  resume(): void {
    if (this.changedUnseen) this.showSetup();
    this.keeper.touch();
  }

  async follow(entry: Entry): Promise<void> {
    this.opening = true;
    await this.open(entry).finally(() => (this.opening = false));
  }

  private async open(entry: Entry): Promise<void> {
    const { hash } = entry;
    this.keeper.letGo();
    // Should the replay to this step crash the page, the next load does not try it again.
    note({ pausedAt: undefined });
    const arrival = await arrive(entry, this.shelf);
    if ("fault" in arrival) return this.refuse(arrival.fault);
    const { bookmark, card } = arrival;
    const error = await (card ? this.openWork(hash, bookmark, card) : this.openLink(hash, bookmark));
    if (error) await this.refuse({ kind: "refused", wanted: bookmark.setup, error });
  }

  private openLink(hash: string, bookmark: Bookmark) {
    const linked = readLink(hash);
    const at = "at" in linked ? linked.at : undefined;
    return this.reopener.open(bookmark, {
      onTaken: () => {
        if (readHash() === hash) replaceAddress(writeLink(bookmark.setup, at));
      },
      onSurvived: () => {
        if (this.runner.setup.value === bookmark.setup) this.addressed.step = at?.step;
      },
    });
  }

  private async openWork(hash: string, bookmark: Bookmark, card: Card) {
    const { keeper, shelf } = this;
    const attempts = await shelf.attempts(card.id);
    if (attempts >= MOST_ATTEMPTS) {
      await this.showDefault({ kind: "detour", detour: { reason: "unfinished", bookmark } });
      return undefined;
    }
    await shelf.setAttempts(card.id, attempts + 1);
    const error = await this.reopener.open(bookmark, {
      onTaken: () => {
        if (readHash() === hash) replaceAddress(card.address);
        note({ work: card.id });
        keeper.resume(card, bookmark.setup);
        if (isBare(hash)) this.runner.news.value = { kind: "resumed" };
      },
      onSurvived: () => void shelf.setAttempts(card.id, 0),
    });
    // An engine that could not be loaded says nothing against the work.
    if (this.runner.player.failure.value === "load-failed") await shelf.setAttempts(card.id, attempts);
    return error;
  }

  /** A bad link stays in the address bar, where it can be mended. */
  private refuse(fault: BadLink): Promise<void> {
    const clashes = fault.kind === "refused" && isConflict(fault, DEFAULT_SETUP);
    return this.showDefault(clashes ? { kind: "conflict", conflict: fault } : { kind: "badLink", fault });
  }

  private async showDefault(news: News): Promise<void> {
    this.keeper.letGo();
    await this.runner.start(DEFAULT_SETUP);
    this.runner.news.value = news;
  }

  private showSetup(): void {
    this.changedUnseen = isAway();
    replaceAddress(writeLink(this.runner.setup.value));
  }

  /** Edits, undo and redo change the setup within one run. */
  private followRun(view: View | undefined): void {
    if (!view || view.runId !== this.addressed.runId) {
      this.addressed = { runId: view?.runId };
      return;
    }
    const { setup } = this.runner;
    const edited = view.setup.edits !== setup.peek().edits;
    const movedOn = this.addressed.step !== undefined && this.addressed.step !== view.frame.step;
    if (this.opening || (!edited && !movedOn)) return;
    this.addressed = { runId: view.runId };
    setup.value = view.setup;
    this.showSetup();
    if (edited) void this.keeper.keep({ setup: view.setup, at: { step: view.frame.step } });
  }
}
