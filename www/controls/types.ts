import type { ReadonlySignal } from "@preact/signals";
import type { InputError, Setup } from "#wasm/quasipack.js";
import type { Previewed } from "#wasm/quasipack_files.js";
import type { Player } from "../player/types";

export type Shape = "discs" | "spheres";

/** The setup that is running, and the way to ask for another. */
export interface SetupEditor {
  setup: ReadonlySignal<Setup>;
  /**
   * Starts a run with these parts replaced. A refusal leaves the setup and the run as they were, and comes
   * back unless it is a conflict with another choice, which the editor explains itself.
   */
  change(edit: (setup: Setup) => Partial<Setup>): Promise<InputError | undefined>;
  /** Opens a saved run, paused, and replays it to its step in the background. Pausing would cancel that. */
  openSaved(run: Extract<Previewed, { kind: "run" }>): Promise<InputError | undefined>;
}

export interface ControlProps {
  player: Player;
  editor: SetupEditor;
}
