import type { Method, Setup } from "#wasm/quasipack.js";

/** Neighbours differ in method and in look. */
const SIGHTS: [Method, instance: string][] = [
  ["qpas", "2.4"],
  ["fast", "spheres-13"],
  ["qpcfa", "1.4"],
  ["fast", "1.5"],
  ["qpas", "2.3"],
  ["fast", "spheres-38"],
  ["ls", "1.4"],
  ["qpas", "2.2"],
  ["tsh", "spheres-8"],
  ["fast", "2.6"],
];

export const SIGHT_COUNT = SIGHTS.length;

/** The run for a turn of the tour, from 0. Each time round has a seed of its own. */
export function setupOf(turn: number): Setup {
  const [method = "qpas", name = ""] = SIGHTS[turn % SIGHT_COUNT] ?? [];
  const seed = String(1 + Math.floor(turn / SIGHT_COUNT));
  return { problem: { kind: "instance", name }, method, seed, settings: {} };
}
