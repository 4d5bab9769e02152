import { signal } from "@preact/signals";
import { afterEach, expect, test, vi } from "vitest";
import type { Setup } from "#wasm/quasipack.js";
import type { Failure } from "../../www/engine/protocol";
import { DEFAULT_SETUP } from "../../www/link/link";
import type { View } from "../../www/player/types";
import { Conductor } from "../../www/present/conductor";
import { SIGHT_COUNT, setupOf } from "../../www/present/itinerary";
import { readTalk, writeTalk } from "../../www/present/talkLink";
import talks from "../fixtures/talks-v1.json";
import { startRun } from "./engine";

const read = (hash: string) => readTalk(new URLSearchParams(hash.slice(1)));

afterEach(() => vi.useRealTimers());

test("talks of version 1 still open", () => {
  expect(read(talks.bookmarked)).toEqual({
    setup: { problem: { kind: "instance", name: "1.4" }, method: "qpcfa", seed: "7", settings: {} },
    marks: [
      { step: 12, check: "3fa9c0", caption: "" },
      { step: 340, check: "", caption: "Stuck, at last & <b>卡壳</b>" },
    ],
  });
  expect(read(talks.atStep)).toMatchObject({ step: 250, marks: [{ step: 40 }, { step: 900 }] });
});

test("a talk on the user's own file reads back as it was written", () => {
  const setup: Setup = { ...DEFAULT_SETUP, problem: { kind: "file", name: "a.csv", text: "radius\n1\n2" } };
  const marks = [{ step: 5, check: "abc123", caption: "1, 2 + 3 = 100% #6 跳坑" }];
  expect(read(`#${writeTalk({ setup, marks })}`)).toEqual({ setup, marks });
});

test.each(["mark=", "mark=-1", "mark=1.5", "mark=3,hello"])("%s is refused by name", (key) => {
  expect(read(`#view=present&v=1&${key}`)).toEqual({ fault: { kind: "badKey", key: "mark" } });
});

test("a newer talk is told apart from a broken one", () => {
  expect(read("#view=present&v=3&mark=x")).toEqual({ fault: { kind: "newer" } });
});

test("the engine takes every run of the tour, which has all methods and both shapes", () => {
  const infos = Array.from({ length: SIGHT_COUNT }, (_, turn) => startRun("", "", setupOf(turn)).info());
  expect(new Set(infos.map(({ method }) => method)).size).toBe(5);
  expect(new Set(infos.map(({ dim }) => dim))).toEqual(new Set([2, 3]));
});

function startTour() {
  vi.useFakeTimers();
  const failure = signal<Failure | undefined>(undefined);
  const load = vi.fn(async (_: Setup) => (failure.value = undefined));
  const state = { playing: false };
  const conductor = new Conductor({
    view: signal<View | undefined>(undefined),
    failure,
    load,
    play: () => (state.playing = true),
    pause: () => (state.playing = false),
    setPace: () => {},
  });
  conductor.start();
  return { conductor, failure, load, state };
}

test("the tour goes round for hours, and repeats no run", async () => {
  const { load } = startTour();
  await vi.advanceTimersByTimeAsync(3 * 3_600_000);
  expect(load.mock.calls.length).toBeGreaterThan(10 * SIGHT_COUNT);
  expect(new Set(load.mock.calls.map(([setup]) => JSON.stringify(setup))).size).toBe(load.mock.calls.length);
});

test("a paused tour stays where it is, and a failed one goes on by itself", async () => {
  const { conductor, failure, state } = startTour();
  await vi.advanceTimersByTimeAsync(8000);
  conductor.pause();
  await vi.advanceTimersByTimeAsync(600_000);
  expect([conductor.turn.value, state.playing]).toEqual([0, false]);

  conductor.play();
  failure.value = "crashed";
  await vi.advanceTimersByTimeAsync(10_000);
  expect([conductor.turn.value, state.playing, failure.value]).toEqual([1, true, undefined]);
});
