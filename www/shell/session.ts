import { type Signal, signal } from "@preact/signals";
import type { Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import type { Player, View } from "../player/types";
import { type Conflict, isConflict } from "./conflict";
import { DEFAULT_SETUP, fitsInLink, type LinkFault, readLink, writeLink } from "./link";

export type BadLink = LinkFault | ({ kind: "refused" } & Conflict);

export interface Session extends SetupEditor {
  /** Why the default run is showing instead of the link's. */
  badLink: Signal<BadLink | undefined>;
  /** A change that is waiting for the user to settle a clash between choices. */
  conflict: Signal<Conflict | undefined>;
  /** Like `change`, but keeps nothing of the running setup. */
  replace(setup: Setup): void;
  /** Opens a run that is known for its result, and plays it flat out. */
  replay(setup: Setup): void;
  /** Runs the same setup again, after a failure. */
  retry(): void;
}

/** Keeps a player and the page's URL in step, both ways. */
export function createSession(player: Player): Session {
  const setup = signal(DEFAULT_SETUP);
  const badLink = signal<BadLink>();
  const conflict = signal<Conflict>();
  const inTurn = createQueue();
  /** The run that the address speaks of, and the step that it names while that is on show. */
  let addressed: { runId: number | undefined; step?: number } = { runId: undefined };

  async function start(wanted: Setup, paused = false) {
    // A pause that the user chose outlasts a change of setup; one that the run came to by itself does not.
    const wasIdle = restsByItself(player.view.value) || player.failure.value !== undefined;
    const error = await player.load(wanted);
    if (error) return error;
    setup.value = wanted;
    badLink.value = undefined;
    conflict.value = undefined;
    if (player.view.value?.info.trace) await survey(player);
    // A layout that comes with the problem is there to be looked at.
    else if (paused || player.view.value?.info.given) player.pause();
    else if (wasIdle && !player.failure.value && !prefersStillness()) player.play();
    return undefined;
  }

  async function open(hash: string): Promise<BadLink | undefined> {
    const link = readLink(hash);
    if ("fault" in link) return link.fault;
    const error = await start(link.setup, link.step !== undefined);
    if (error) return { kind: "refused", wanted: link.setup, error };
    if (location.hash === hash) history.replaceState(null, "", writeLink(link.setup, link.step));
    // A long replay must not hold up the changes that are waiting their turn.
    if (link.step !== undefined) void goToLinked(link.step);
    return undefined;
  }

  async function goToLinked(step: number) {
    const runId = player.view.value?.runId;
    await player.seek(step);
    if (addressed.runId === runId) addressed = { runId, step };
  }

  /** Edits, undo and redo change the setup within one run. */
  function followRun(view: View | undefined) {
    if (!view || view.runId !== addressed.runId) {
      addressed = { runId: view?.runId };
      return;
    }
    const edited = view.setup.edits !== setup.peek().edits;
    const movedOn = addressed.step !== undefined && addressed.step !== view.frame.step;
    if (!edited && !movedOn) return;
    addressed = { runId: view.runId };
    setup.value = view.setup;
    history.replaceState(null, "", writeLink(view.setup));
  }

  async function retry() {
    await (fitsInLink(setup.value) ? followUrl() : start(setup.value));
  }

  /** A bad link stays in the address bar, where it can be mended. */
  async function followUrl() {
    const fault = await open(location.hash);
    if (fault) await start(DEFAULT_SETUP);
    if (fault?.kind === "refused" && isConflict(fault, DEFAULT_SETUP)) conflict.value = fault;
    else badLink.value = fault;
  }

  async function replace(wanted: Setup) {
    const error = await start(wanted);
    if (error && isConflict({ wanted, error }, setup.value)) {
      conflict.value = { wanted, error };
      return undefined;
    }
    const hash = writeLink(setup.value);
    if (!error && hash !== location.hash) history.pushState(null, "", hash);
    return error;
  }

  async function replay(wanted: Setup) {
    if (await replace(wanted)) return;
    player.setPace("flat-out");
    player.play();
  }

  player.view.subscribe(followRun);
  addEventListener("hashchange", () => inTurn(followUrl));
  inTurn(followUrl);
  return {
    setup,
    badLink,
    conflict,
    // Edits belong to the very run that they were made in.
    change: (edit) => inTurn(() => replace({ ...setup.value, edits: undefined, ...edit(setup.value) })),
    replace: (wanted) => inTurn(() => replace(wanted)),
    replay: (wanted) => inTurn(() => replay(wanted)),
    retry: () => inTurn(retry),
  };
}

/** The timeline holds only what has been played, and a trace should show whole from the start. */
async function survey(player: Player): Promise<void> {
  await player.seek(Number.MAX_SAFE_INTEGER);
  await player.seek(0);
}

function restsByItself(view: View | undefined): boolean {
  return !view || view.frame.end !== undefined || (view.info.given !== undefined && view.frame.step === 0);
}

/** Runs tasks one after another, so that each edit builds on the one before. */
function createQueue() {
  let last: Promise<unknown> = Promise.resolve();
  return <T>(task: () => Promise<T>): Promise<T> => {
    const result = last.then(task, task);
    last = result;
    return result;
  };
}

function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
