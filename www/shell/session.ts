import { type Signal, signal } from "@preact/signals";
import type { InputError, Setup } from "#wasm/quasipack.js";
import type { SetupEditor } from "../controls/types";
import type { Player } from "../player/types";
import { DEFAULT_SETUP, type LinkFault, readLink, writeLink } from "./link";

export type BadLink = LinkFault | { kind: "refused"; error: InputError };

export interface Session extends SetupEditor {
  /** Why the default run is showing instead of the link's. */
  badLink: Signal<BadLink | undefined>;
  /** Runs the same setup again, after a failure. */
  retry(): void;
}

/** Keeps a player and the page's URL in step, both ways. */
export function createSession(player: Player): Session {
  const setup = signal(DEFAULT_SETUP);
  const badLink = signal<BadLink>();
  const inTurn = createQueue();

  async function start(wanted: Setup) {
    // A pause that the user chose outlasts a change of setup; one that the run came to by itself does not.
    const view = player.view.value;
    const wasIdle = !view || view.frame.end !== undefined || player.failure.value !== undefined;
    const error = await player.load(wanted);
    if (error) return error;
    setup.value = wanted;
    badLink.value = undefined;
    if (wasIdle && !player.failure.value && !prefersStillness()) player.play();
    return undefined;
  }

  async function open(hash: string): Promise<BadLink | undefined> {
    const link = readLink(hash);
    if ("fault" in link) return link.fault;
    const error = await start(link.setup);
    if (error) return { kind: "refused", error };
    if (location.hash === hash) history.replaceState(null, "", writeLink(link.setup));
    return undefined;
  }

  /** A bad link stays in the address bar, where it can be mended. */
  async function followUrl() {
    const fault = await open(location.hash);
    if (fault) await start(DEFAULT_SETUP);
    badLink.value = fault;
  }

  async function change(edit: (setup: Setup) => Partial<Setup>) {
    const error = await start({ ...setup.value, ...edit(setup.value) });
    const hash = writeLink(setup.value);
    if (!error && hash !== location.hash) history.pushState(null, "", hash);
    return error;
  }

  addEventListener("hashchange", () => inTurn(followUrl));
  inTurn(followUrl);
  return { setup, badLink, change: (edit) => inTurn(() => change(edit)), retry: () => inTurn(followUrl) };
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
