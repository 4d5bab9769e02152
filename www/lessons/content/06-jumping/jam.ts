import type { Scene, Setup } from "#wasm/quasipack.js";
import { TIGHT_SIX } from "../../../compare/questions";

/** Six discs that just fit, and a seed that without tabu never finds out how. */
export const JAM: Setup = {
  ...TIGHT_SIX,
  method: "qpas",
  seed: "13",
  steps: "10000",
  settings: {},
};

export type Rule = "off" | "on";

export const underTabu = (rule: Rule, seed = JAM.seed): Setup => ({
  ...JAM,
  seed,
  settings: rule === "off" ? { "tabu-length": "0" } : {},
});

export interface Sufferer {
  id: number;
  radius: number;
  /** Its own part of the energy. */
  energy: number;
  pain: number;
}

export function sufferersOf({ ids, radii, pain: pains }: Scene): Sufferer[] {
  return Array.from(ids, (id, index) => {
    const [radius = 0, pain = 0] = [radii[index], pains[index]];
    return { id, radius, energy: pain * radius ** 2, pain };
  });
}

export const worstBy = (measure: "energy" | "pain", sufferers: Sufferer[]) =>
  [...sufferers].sort((a, b) => b[measure] - a[measure])[0];
