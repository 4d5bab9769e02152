/** What becomes of a run that cannot be replayed to its step. */

import type { Balance, InputError, Setup } from "#wasm/quasipack.js";
import { asChoice, goalRadius } from "../debug/inspect/fromLayout";
import type { Which } from "../engine/protocol";
import { problemName } from "../export/names";
import { DEFAULT_SETUP } from "../link/link";
import type { Bookmark } from "../player/types";

/** Why a run is not showing at its step. `unfinished` is stored work whose opening never ended. */
export interface Detour {
  reason: "differs" | "crashed" | "cancelled" | "refused" | "unfinished";
  bookmark: Bookmark;
  error?: InputError;
  /** The rule that the run had, where this engine could start it. */
  balance?: Balance;
  /** The stored layout that the run on show began from. */
  from?: Which;
}

/** Runs that go on from a stored layout. Each keeps less of the setup, in case the engine refuses the one before. */
export function setupsFrom({ bookmark: { setup, at }, balance }: Detour, which: Which): Setup[] {
  const text = at?.[which];
  if (!at || text === undefined) return [];
  const problem = { kind: "file", name: `${problemName(setup.problem)}-${which}.csv`, text } as const;
  // The fast method serves every problem.
  const bare: Setup = { ...DEFAULT_SETUP, method: "fast", problem };
  const ruled: Setup = { ...bare, gap: setup.gap, balance: asChoice(balance) ?? setup.balance };
  const aimed: Setup = { ...ruled, radius: goalRadius(setup, at.step) };
  const alike: Setup = { ...aimed, method: setup.method, seed: setup.seed };
  return [{ ...alike, settings: setup.settings, steps: setup.steps }, alike, aimed, ruled, bare];
}
