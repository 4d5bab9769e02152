import type { Setup } from "#wasm/quasipack.js";

export const CONTAINER = 3;
export const DISCS_THAT_FIT = 7;
export const RACE = { spheres: 15, target: 3.15, probeSteps: 2000 };

const equal = (kind: "discs" | "spheres", count: number, method: string, seed = "1"): Setup => ({
  problem: { kind: "instance", name: `${kind}-${count}` },
  method,
  seed,
  settings: {},
});

const IN_CONTAINER = { radius: String(CONTAINER), steps: "3000" };

export const FLAT: Setup = { ...equal("discs", DISCS_THAT_FIT, "tsh"), ...IN_CONTAINER };

export const spheresOf = (count: number): Setup => ({ ...equal("spheres", count, "tsh"), ...IN_CONTAINER });

/** TSH under bisection, and the fast method. Each stops at the target. */
export function racersOf(seed: number): [Setup, Setup] {
  const racer = (method: string) => ({
    ...equal("spheres", RACE.spheres, method, String(seed)),
    target: String(RACE.target),
  });
  return [{ ...racer("tsh"), settings: { "probe-steps": String(RACE.probeSteps) } }, racer("fast")];
}
