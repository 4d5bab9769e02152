import { signal } from "@preact/signals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DEFAULT_LAYERS } from "../../www/controls/Legend";
import { stage } from "../../www/i18n/en/stage";
import type { View } from "../../www/player/types";
import { describe } from "../../www/stage/describe";
import { paceSpeech } from "../../www/ui/announce";
import { startRun } from "./engine";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** The steps that are announced while frames come this many milliseconds apart, and once they stop. */
function heard({ apart, frames, playing }: { apart: number; frames: number; playing: boolean }): number[] {
  const [step, moving] = [signal(0), signal(playing)];
  const spoken: number[] = [];
  const stop = paceSpeech(
    () => step.value >= 0 && moving.value,
    () => spoken.push(step.value),
  );
  while (step.value < frames) {
    step.value++;
    vi.advanceTimersByTime(apart);
  }
  moving.value = false;
  vi.runAllTimers();
  stop();
  return spoken;
}

// Flat out, ten steps a second, a huge problem's slow steps, one step a second, and Guided's long dwells.
test.each([10, 100, 500, 1000, 5000])(
  "a minute of frames %i ms apart is five sentences, then the last",
  (apart) => {
    const frames = 60_000 / apart;
    const spoken = heard({ apart, frames, playing: true });
    expect(spoken).toHaveLength(6);
    expect(spoken.at(-1)).toBe(frames);
  },
);

test("each deliberate step is announced, and a held key only where it ends", () => {
  expect(heard({ apart: 1000, frames: 3, playing: false })).toEqual([1, 2, 3]);
  expect(heard({ apart: 30, frames: 200, playing: false })).toEqual([200]);
});

test("the stage's text names what its colours show, unless that layer is off", () => {
  const run = startRun("qpas", "2.4");
  run.advance({ steps: Infinity, milliseconds: Infinity, until: ["jump"] });
  const view = { ...run.snapshot(), info: run.info() } as View;
  const { pain, ids } = view.frame.scene;
  const worst = view.info.items.find(({ id }) => id === ids[pain.indexOf(Math.max(...pain))]);
  const text = describe(view, false, DEFAULT_LAYERS, stage);
  expect(text).toContain(`Disc ${worst?.label || worst?.id} is in most pain.`);
  expect(text).toMatch(/Action spaces: [1-9]/);
  expect(describe(view, false, { ...DEFAULT_LAYERS, pain: false, spaces: false }, stage)).toMatch(
    /Overlaps: \d+\.$/,
  );
});
