import type { Balance, Setup } from "#wasm/quasipack.js";
import type { Checkpoint, Which } from "../engine/protocol";
import { problemName } from "../export/names";
import { asChoice, goalRadius } from "../link/asSetup";
import { isPlain } from "../link/deckKeys";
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
  const { gap, wallGap, apart, box, aspect = box, howMany } = setup;
  const ruled: Setup = { ...bare, gap, wallGap, apart, aspect, balance: asChoice(balance) ?? setup.balance };
  const radius = goalRadius(setup, at.step);
  // Once an edit has moved its wall, a box is a shape and a size.
  const aimed: Setup = { ...ruled, howMany, ...(box && !radius ? { box, aspect: undefined } : { radius }) };
  const alike: Setup = { ...aimed, method: setup.method, seed: setup.seed };
  const setups = [{ ...alike, settings: setup.settings, steps: setup.steps }, alike, aimed, ruled];
  return isPlain(setup) ? [...setups, bare] : setups;
}

/** The layouts that are worth more than a new start. */
export function storedIn({ at, anchor, furthest }: Bookmark & { furthest?: number }): Checkpoint | undefined {
  return [at, anchor].find((stored) => stored?.live !== undefined && (stored.step > 0 || furthest));
}
