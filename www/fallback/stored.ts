import type { Balance, Setup } from "#wasm/quasipack.js";
import { asChoice, goalRadius } from "../debug/inspect/fromLayout";
import type { Which } from "../engine/protocol";
import { problemName } from "../export/names";
import { DEFAULT_SETUP } from "../link/link";
import type { Bookmark } from "../player/types";

/**
 * Runs that go on from a stored layout. Each keeps less of the setup, in case the engine refuses the one before.
 * `balance` is the rule that the run had, where this engine could start it.
 */
export function setupsFrom({ setup, at }: Bookmark, which: Which, balance?: Balance): Setup[] {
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
