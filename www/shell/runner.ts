import { signal } from "@preact/signals";
import type { InputError, Setup } from "#wasm/quasipack.js";
import { type BadLink, DEFAULT_SETUP } from "../link/link";
import type { Player, View } from "../player/types";
import type { Conflict } from "./conflict";
import type { Detour } from "./detour";

/** What the user should know of how the run on show came about. */
export type News =
  /** A change is waiting for the user to settle a clash between choices. */
  | { kind: "conflict"; conflict: Conflict }
  /** The default run is showing instead of the link's. */
  | { kind: "badLink"; fault: BadLink }
  | { kind: "detour"; detour: Detour }
  /** The bare address has opened the user's last work. */
  | { kind: "resumed" };

/** Starts runs in a player, each playing or paused as the user would expect. */
export class Runner {
  readonly setup = signal(DEFAULT_SETUP);
  readonly news = signal<News | undefined>(undefined);

  constructor(readonly player: Player) {}

  async start(wanted: Setup, paused = false): Promise<InputError | undefined> {
    const { player } = this;
    // A pause that the user chose outlasts a change of setup; one that the run came to by itself does not.
    const wasIdle = restsByItself(player.view.value) || player.failure.value !== undefined;
    const error = await player.load(wanted);
    if (error) return error;
    this.setup.value = wanted;
    this.news.value = undefined;
    const info = player.view.value?.info;
    // A trace, or a layout that comes with the problem, is there to be looked at.
    if (paused || info?.trace || info?.given) player.pause();
    else if (wasIdle && !player.failure.value && !prefersStillness()) player.play();
    return undefined;
  }
}

function restsByItself(view: View | undefined): boolean {
  return !view || view.frame.end !== undefined || (view.info.given !== undefined && view.frame.step === 0);
}

function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
