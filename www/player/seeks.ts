import { computed, signal } from "@preact/signals";
import type { Moment } from "#wasm/quasipack.js";
import type { Player } from "./types";

/** Seeks that count from where the last one was heading, so that quick key presses all add up. */
export function createSeeker(player: Player) {
  const heading = signal<{ step: number }>();
  const step = computed(() => heading.value?.step ?? player.view.value?.frame.step ?? 0);

  async function to(wanted: number) {
    const request = { step: Math.max(0, Math.round(wanted)) };
    heading.value = request;
    await player.seek(request.step);
    if (heading.value === request) heading.value = undefined;
  }

  return { step, to, by: (steps: number) => to(step.value + steps) };
}

/** Goes to the first such moment at or after a step. */
export const seekFrom = (seek: Player["seek"], step: number, moment: Moment) =>
  seek(Math.max(0, step - 1), moment);
