import type { Method, Setup } from "#wasm/quasipack.js";
import { SAMPLES, type Sample } from "../controls/samples";

/** Neighbours differ in method and in look. */
const SIGHTS: [Method, instance: string | Sample][] = [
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
  ["qpas", SAMPLES.deck],
];

export const SIGHT_COUNT = SIGHTS.length;

/** The run for a turn of the tour, from 0. Each time round has a seed of its own. */
export function setupOf(turn: number): Setup {
  const [method = "qpas", sight = ""] = SIGHTS[turn % SIGHT_COUNT] ?? [];
  const seed = String(1 + Math.floor(turn / SIGHT_COUNT));
  const posed: Sample = typeof sight === "string" ? { problem: { kind: "instance", name: sight } } : sight;
  return { ...posed, method, seed, settings: {} };
}
