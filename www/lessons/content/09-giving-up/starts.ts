import type { GateScore, Setup, Snapshot } from "#wasm/quasipack.js";
import { FIRST_CONDITIONS } from "../../../experiment/ConditionsForm";

export type Gate = Pick<GateScore, "moves" | "energy">;

/** One start under the experiment's conditions, left to run to its end. */
export const startOf = (seed: string): Setup => ({
  problem: { kind: "instance", name: "1.1" },
  method: "ls",
  radius: FIRST_CONDITIONS.radius,
  seed,
  settings: { "step-size": FIRST_CONDITIONS.stepSize, "early-stop": "false" },
});

/** A whole search, which restarts at this gate. */
export function gatedBy({ moves, energy }: Gate): Setup {
  const gate = { "gate-moves": String(moves), "gate-energy": String(energy) };
  return { ...startOf("1"), settings: { "step-size": FIRST_CONDITIONS.stepSize, ...gate } };
}

export interface Descent {
  seed: string;
  succeeds: boolean;
  moves: number;
  /** The steps that the run takes before its first move. */
  lead: number;
  energyAt(move: number): number;
}

export function descentOf({ frame, timeline }: Snapshot, seed: string): Descent {
  const { moves } = frame.search;
  const last = frame.scene.energy;
  const lead = frame.step - moves;
  return {
    seed,
    moves,
    lead,
    succeeds: frame.events.some((event) => event.kind === "descentEnded" && event.reason === "solved"),
    // A bucket's least energy is its last. Between two, the energy falls at a steady rate.
    energyAt(move) {
      const place = (move + lead + 1) / timeline.stride - 1;
      const [before = last, after = last] = timeline.energyLow.subarray(Math.floor(place));
      return before * (after / before) ** (place % 1);
    },
  };
}

export const isStopped = (descent: Descent, { moves, energy }: Gate) =>
  descent.moves > moves && descent.energyAt(moves) > energy;
