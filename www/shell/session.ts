import type { ReadonlySignal, Signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import type { Which } from "../engine/protocol";
import { writeLink } from "../link/link";
import { createQueue } from "../player/queue";
import type { Bookmark, Player } from "../player/types";
import { isAway, pushAddress, readEntry, readHash } from "./address";
import { isConflict } from "./conflict";
import type { Detour } from "./detour";
import { Keeper } from "./keep/keeper";
import { Shelf } from "./keep/shelf";
import { Locator } from "./locator";
import { Reopener } from "./reopener";
import { type News, Runner } from "./runner";
import { createStore } from "./storage";

export interface Session extends SetupEditor {
  news: Signal<News | undefined>;
  /** Whether a reload would lose the problem, which neither the address nor storage can hold. */
  atRisk: ReadonlySignal<boolean>;
  dismissRisk(): void;
  /** Like `change`, but keeps nothing of the running setup. */
  replace(setup: Setup): void;
  /** Opens a run that is known for its result, and plays it flat out. */
  replay(setup: Setup): void;
  /** Opens a run at its step. */
  reopen(bookmark: Bookmark): void;
  /** Starts a run from one of a detour's stored layouts. */
  goOnFrom(detour: Detour, which: Which): void;
  /** Runs the same setup again, after a failure. */
  retry(): void;
  /** Opens what the address names now. */
  follow(): void;
  /** Goes on with the run on show, in an entry of the history that may know nothing of it yet. */
  resume(): void;
}

/** Keeps a player, the page's address and the browser's storage in step. */
export function createSession(player: Player): Session {
  const inTurn = createQueue();
  const shelf = new Shelf(createStore());
  const runner = new Runner(player);
  const keeper = new Keeper(player, shelf);
  const reopener = new Reopener(runner, keeper, inTurn);
  const locator = new Locator(runner, reopener, keeper, shelf);
  const { setup, news } = runner;

  function record(bookmark: Bookmark) {
    pushAddress(writeLink(bookmark.setup));
    void keeper.keep(bookmark);
  }

  async function replace(wanted: Setup) {
    const error = await runner.start(wanted).finally(keeper.hold());
    if (!error) record({ setup: wanted });
    keeper.touch();
    if (!error || !isConflict({ wanted, error }, setup.value)) return error;
    news.value = { kind: "conflict", conflict: { wanted, error } };
    return undefined;
  }

  async function replay(wanted: Setup) {
    if (await replace(wanted)) return;
    player.setPace("flat-out");
    player.play();
  }

  async function retry() {
    await (player.view.value ? runner.start(setup.value) : locator.follow(readEntry()));
  }

  const reopen = (bookmark: Bookmark) =>
    inTurn(() => reopener.open(bookmark, { onTaken: () => record(bookmark) }));

  function follow() {
    // Read at once: by its turn, the run before it may have left its own notes there.
    const entry = readEntry();
    void inTurn(() => locator.follow(entry.hash === readHash() || isAway() ? entry : readEntry()));
  }

  follow();
  return {
    setup,
    news,
    atRisk: keeper.atRisk,
    dismissRisk: keeper.dismissRisk,
    // Edits belong to the very run that they were made in.
    change: (edit) => inTurn(() => replace({ ...setup.value, ...edit(setup.value), edits: undefined })),
    replace: (wanted) => inTurn(() => replace(wanted)),
    replay: (wanted) => inTurn(() => replay(wanted)),
    reopen,
    openSaved: ({ setup, step, digest, live, best }) => reopen({ setup, at: { step, digest, live, best } }),
    goOnFrom: (detour, which) => inTurn(() => reopener.goOnFrom(detour, which)),
    retry: () => inTurn(retry),
    follow,
    resume: () => locator.resume(),
  };
}
