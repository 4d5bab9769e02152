/** Choices that are each sound but do not go together, and the ways out. */

import type { Catalogue, InputError, Method, Setup } from "#wasm/quasipack.js";
import { withMethod, withoutBalance } from "../controls/edits";

export interface Conflict {
  /** What the user asked for. Every offer keeps as much of it as it can. */
  wanted: Setup;
  error: InputError;
}

export type Offer = { setup: Setup } & (
  | { kind: "method"; method: Method }
  | { kind: "balanceOff" | "massByArea" | "ownRule" }
);

/** Whether a refusal lies outside the control that was just used, which then cannot explain it. */
export function isConflict({ wanted, error: { cause } }: Conflict, running: Setup): boolean {
  const ruleCarriedOver = wanted.balance === running.balance;
  return cause.kind === "unserved" || (ruleCarriedOver && ["noMasses", "tooFine"].includes(cause.kind));
}

export function offersFor(
  { wanted, error }: Conflict,
  running: Setup,
  catalogue: Catalogue | undefined,
): Offer[] {
  const { cause } = error;
  const balanceOff: Offer = { kind: "balanceOff", setup: withoutBalance(wanted) };
  if (cause.kind === "noMasses")
    return [{ kind: "massByArea", setup: { ...wanted, mass: "area" } }, balanceOff];
  if (cause.kind !== "unserved") return [{ kind: "ownRule", setup: { ...wanted, balance: undefined } }];

  const setup = withMethod(catalogue, wanted, cause.offer);
  // Staying with the running method must not cost the settings that leaving it would have dropped.
  const settings =
    cause.offer === running.method ? { ...setup.settings, ...running.settings } : setup.settings;
  const method: Offer = { kind: "method", method: cause.offer, setup: { ...setup, settings } };
  // Someone who has just asked for a rule does not want it off.
  const askedForRule = wanted.method === running.method && wanted.problem === running.problem;
  if (cause.need !== "balance" || askedForRule) return [method];
  return wanted.method === running.method ? [method, balanceOff] : [balanceOff, method];
}
