import { batch, type ReadonlySignal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { InputError } from "#wasm/quasipack.js";
import type { Player } from "../../player/types";
import type { Focus } from "../../stage/focus";

/** A scrub passes many frames, and each diagnosis would hold up the worker. */
const SETTLE_MS = 150;

export const isMoving = ({ playing, seeking, seekTarget }: Player) =>
  playing.value || seeking.value || seekTarget.value !== undefined;

/** Keeps `focus.diagnosis` true of the paused frame for as long as it is mounted. Gives the engine's refusal. */
export function useDiagnosis(player: Player, focus: Focus): ReadonlySignal<InputError | undefined> {
  const refusal = useSignal<InputError>();
  const restingFrame = useComputed(() => {
    const view = player.view.value;
    return view && !isMoving(player) ? `${view.runId} ${view.frame.step} ${view.frame.digest}` : undefined;
  });

  useSignalEffect(() => {
    if (!restingFrame.value) return;
    let stale = false;
    const timer = setTimeout(async () => {
      const answer = await player.diagnose();
      if (stale || !answer) return;
      if ("verdict" in answer) focus.diagnosis.value = answer;
      else refusal.value = answer;
    }, SETTLE_MS);
    return () => {
      stale = true;
      clearTimeout(timer);
      batch(() => {
        focus.diagnosis.value = undefined;
        focus.ghost.value = undefined;
        refusal.value = undefined;
      });
    };
  });
  return refusal;
}
