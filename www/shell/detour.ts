/** What becomes of a run that cannot be replayed to its step. */

import type { Balance, InputError } from "#wasm/quasipack.js";
import type { Which } from "../engine/protocol";
import type { Bookmark } from "../player/types";

/** Why a run is not showing at its step. `unfinished` is stored work whose opening never ended. */
export interface Detour {
  reason: "outdated" | "differs" | "crashed" | "cancelled" | "refused" | "unfinished";
  bookmark: Bookmark;
  error?: InputError;
  /** The rule that the run had, where this engine could start it. */
  balance?: Balance;
  /** The stored layout that the run on show began from. */
  from?: Which;
}
