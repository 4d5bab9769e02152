/** What else must change in a setup when its problem or its method does. */

import type { Catalogue, Change, ProblemSource, Setting, Setup } from "#wasm/quasipack.js";

/** A goal is stated over this, which asks for the smallest round container. */
export const NO_CONTAINER = { radius: undefined, box: undefined, aspect: undefined, howMany: undefined };

export function settingsOf(catalogue: Catalogue | undefined, method: string): Setting[] {
  return catalogue?.methods.find((info) => info.method === method)?.settings ?? [];
}

/** A changed setting carries over only where the new method starts from the same default, in the same range. */
export function withMethod(catalogue: Catalogue | undefined, setup: Setup, method: string): Setup {
  const terms = (owner: string, key: string) => {
    const setting = settingsOf(catalogue, owner).find((known) => known.key === key);
    return setting && JSON.stringify([setting.default, setting.range]);
  };
  const carriesOver = (key: string) => terms(method, key) && terms(method, key) === terms(setup.method, key);
  const settings = Object.fromEntries(Object.entries(setup.settings).filter(([key]) => carriesOver(key)));
  // One method's steps are no measure of another's.
  return { ...setup, method, settings, steps: method === setup.method ? setup.steps : undefined };
}

/** One problem's clearances, container and budget mean nothing to another. */
const UNPOSED = {
  gap: undefined,
  wallGap: undefined,
  apart: undefined,
  ...NO_CONTAINER,
  steps: undefined,
};

export function withBuiltIn(setup: Setup, name: string): Setup {
  const same = setup.problem.kind === "instance" && setup.problem.name === name;
  return { ...setup, ...(same ? {} : UNPOSED), problem: { kind: "instance", name }, dim: undefined };
}

/** A printed layout is judged by its paper's rule. */
export function withPrinted(setup: Setup, name: string): Setup {
  return {
    ...withBuiltIn(setup, name),
    gap: undefined,
    wallGap: undefined,
    apart: undefined,
    mass: undefined,
    balance: undefined,
  };
}

/** A problem that brings its own dimension, masses and container keeps only the method and the seed. */
export function withProblem(setup: Setup, problem: ProblemSource): Setup {
  return { ...setup, ...UNPOSED, problem, dim: undefined, mass: undefined, balance: undefined };
}

export const changesItems = ({ kind }: Change) =>
  ["radius", "mass", "add", "remove", "pin", "unpin"].includes(kind);

export function withoutBalance(setup: Setup): Setup {
  return { ...setup, mass: undefined, balance: { kind: "off" } };
}
