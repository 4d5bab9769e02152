import type { Frame, Moment } from "#wasm/quasipack.js";

/** How far to go before the next frame. */
export interface Stride {
  steps: number;
  until: Moment[];
}

/** Chooses which steps of a run are shown, and for how long. It never changes the run. */
export interface Pacer {
  /** `elapsed` is the time since the last stride, in milliseconds. */
  stride(frame: Frame, elapsed: number): Stride;
  /** How long a frame that has just arrived stays up, in milliseconds; 0 is one refresh of the screen. */
  dwell(frame: Frame): number;
}

export const flatOut: Pacer = { stride: () => ({ steps: Infinity, until: [] }), dwell: () => 0 };

/** Slower than this, each step gets a frame of its own. */
const SCREEN_RATE = 30;
/** A hidden tab does not owe the steps that it missed. */
const LONGEST_CATCH_UP = 100;

export function steadyPacer(stepsPerSecond: number): Pacer {
  if (stepsPerSecond < SCREEN_RATE) {
    return { stride: () => ({ steps: 1, until: [] }), dwell: () => 1000 / stepsPerSecond };
  }
  let owed = 0;
  return {
    stride(_, elapsed) {
      owed += (stepsPerSecond * Math.min(elapsed, LONGEST_CATCH_UP)) / 1000;
      const steps = Math.floor(owed);
      owed -= steps;
      return { steps, until: [] };
    },
    dwell: () => 0,
  };
}
