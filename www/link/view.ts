import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { ProblemSource, Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import type { Bookmark } from "../player/types";

/** All that the shell gives a view, which touches neither the address nor storage itself. */
export interface ViewProps {
  assets: EngineAssets;
  /** The address's fragment, with `view` and without `lang`. */
  params: ReadonlySignal<URLSearchParams>;
  /** Goes to this fragment, which names its `view`. Back undoes a push, the default. */
  go(params: URLSearchParams, how?: "push" | "replace"): void;
  /** The logo, the links to the views and the language switch: one row that fills the view's header. */
  nav: ComponentChildren;
  /** The workbench's problem or a stored one, for `readLink` to use when that was too large for the address. */
  atHand?: ProblemSource;
  /** Has the header's link to this view return to this address, which shows these runs. Not for a bad link. */
  remember(params: URLSearchParams, runs: Setup[]): void;
  /** The fragment, with its `#`, at which the workbench opens this run. */
  handOver(bookmark: Bookmark): Promise<string>;
}
