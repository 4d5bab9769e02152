import { signal } from "@preact/signals";
import { afterEach, expect, test, vi } from "vitest";
import { gaugeRadius, gaugeRings, INNER, RIM } from "../../www/panels/gauge";
import { project } from "../../www/panels/thumbnail";
import { extend, PLOT, plotPoint, type Trail } from "../../www/panels/trail";
import { follow, RHYTHMS } from "../../www/player/steady";
import type { View } from "../../www/player/types";
import { curves } from "../../www/timeline/curves";
import { startRun } from "./engine";

afterEach(() => vi.useRealTimers());

const timeline = (energy: number[]) => ({
  start: 0,
  stride: 4,
  energyLow: Float64Array.from(energy),
  energyHigh: Float64Array.from(energy),
  offset: new Float64Array(energy.length),
});

test("zeros sit at the plot's floor, below every other value", () => {
  const { steps, energyLow, floor, top } = curves(timeline([100, 1e-6, 0]));
  expect([floor, top]).toEqual([-7, 2]);
  expect([...energyLow]).toEqual([2, -6, -7]);
  expect([...steps]).toEqual([0, 4, 8]);
});

test("a history of zeros still has an axis", () => {
  expect(curves(timeline([0]))).toMatchObject({ floor: -3, top: 1 });
});

test("the gauge runs from the limit to the wall in equal decades", () => {
  const radii = [0, 1e-12, 1e-5, 100].map((offset) => gaugeRadius(offset, 100, 1e-12));
  expect(radii).toEqual([0, INNER, (INNER + RIM) / 2, RIM]);
  expect(gaugeRings(100, 1e-12)).toMatchObject({ factor: 1000, radii: { length: 4 } });
});

test("prose skips racing frames, but shows one that dwells and the one where the run rests", () => {
  vi.useFakeTimers();
  const at = (step: number, dwell: number) => ({ runId: 1, dwell, frame: { step } }) as View;
  const view = signal(at(0, 0));
  const shown: string[] = [];
  const stop = follow({ view }, RHYTHMS.prose, ({ frame, racing }) =>
    shown.push(`${frame.step}${racing ? " racing" : ""}`),
  );
  for (let step = 1; step <= 100; step++) {
    vi.advanceTimersByTime(20);
    view.value = at(step, step === 60 ? 2000 : 0);
  }
  vi.runAllTimers();
  stop();
  expect(shown).toEqual(["0", "45 racing", "60", "100"]);
});

test("a thumbnail draws the farthest sphere first", () => {
  const centres = Float64Array.of(1, 0, 2, 0, 1, -2);
  expect(project({ centres, radii: Float64Array.of(1, 2), container: 4, dim: 3 })).toEqual([
    { x: 0, y: 0.25, radius: 0.5, nearness: 0.25 },
    { x: 0.25, y: 0, radius: 0.25, nearness: 0.75 },
  ]);
});

test("the gate's plot puts (k*, u*) at the wall's foot, and no energy at the bottom", () => {
  const gate = { moves: 500, energy: 0.01, passed: 0, stopped: 0 };
  const [x, y] = plotPoint(500, 0.01, gate);
  expect(x).toBeCloseTo(PLOT.gateX);
  expect(y).toBeCloseTo(PLOT.gateY);
  expect(plotPoint(500, 1, gate)[1]).toBeLessThan(y);
  expect(plotPoint(500, 0, gate)[1]).toBeLessThan(PLOT.height);
});

test("a trail holds one descent", () => {
  const run = startRun("ls", "1.4", { radius: "30" });
  let trail: Trail | undefined;
  const walk = (steps: number) => {
    run.advance({ steps, milliseconds: Infinity, until: ["descentEnd"] });
    trail = extend(trail, run.snapshot());
    return trail?.points.length;
  };
  expect([1, 1, 1, Infinity, 1].map(walk)).toEqual([undefined, 1, 2, 3, 1]);
  walk(Infinity);
  const hurriedPast = run.snapshot();
  expect(extend(undefined, hurriedPast)?.points.length).toBeGreaterThan(10);
});
