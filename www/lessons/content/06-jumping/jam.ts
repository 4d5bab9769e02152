import type { Scene, Setup } from "#wasm/quasipack.js";

/** Six discs that just fit, and a seed that without tabu never finds out how. */
export const JAM: Setup = {
  problem: { kind: "lists", radii: "3,4,4,5,6,9", masses: "" },
  method: "qpas",
  radius: "15.5",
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
