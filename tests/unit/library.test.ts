import { describe, expect, test } from "vitest";
import {
  createStepper,
  InputError,
  NoLayoutError,
  type Problem,
  type SolveOptions,
  solve,
} from "../../lib/index.ts";
// Loads the wasm, which the built package finds for itself.
import "./engine.ts";

const BRIEFLY = { steps: 2000 };

describe("solve", () => {
  test("keeps the items' order, bits and labels", async () => {
    const items = [{ radius: 0.1 + 0.2, label: " Total, =1 " }, 2];
    const layout = await solve(items, BRIEFLY);
    expect(layout.radius).toBeCloseTo(2.3, 6);
    expect(layout.items).toMatchObject([items[0], { radius: 2, label: "2", mass: null }]);
  });

  test.each([Float64Array, Float32Array, Int32Array, Uint8Array])("takes radii in %o", async (Typed) => {
    const radii = new Typed([9, 3, 2, 1]).subarray(1);
    expect(await solve(radii, BRIEFLY)).toEqual(await solve([3, 2, 1], BRIEFLY));
  });

  test("names the place of a fault in a typed array", async () => {
    await expect(solve(Float64Array.of(1, -1))).rejects.toThrow("item 2, radius");
    await expect(solve(new DataView(new ArrayBuffer(8)) as never)).rejects.toThrow("problem: it must be");
    await expect(solve([1], { start: Float64Array.of(0, 0) as never })).rejects.toThrow(
      "start: it must hold",
    );
  });

  test("keeps the gap, in three dimensions too", async () => {
    const layout = await solve([1, 1], { ...BRIEFLY, gap: 0.1, dim: 3 });
    expect(layout.radius).toBeCloseTo(2.05, 6);
    expect(layout.leastGap).toBeGreaterThanOrEqual(0.1);
    expect(layout.items[0]).toHaveProperty("z");
  });

  test.each<[SolveOptions["balance"], number]>([
    [undefined, 3.4],
    [false, 3],
    [{ maxOffset: 0.1 }, 3.3],
    [{ maxUnbalance: 2, omega: 2 }, 3.3],
  ])("under the balance %j needs %d", async (balance, radius) => {
    const items = [1, 2].map((size) => ({ radius: size, mass: size * size }));
    expect((await solve(items, { ...BRIEFLY, balance })).radius).toBeCloseTo(radius, 4);
  });

  test("stops at the target", async () => {
    const layout = await solve("1.5", { target: 800 });
    expect(layout.radius).toBeLessThanOrEqual(800);
    expect(layout.steps).toBeLessThan(10_000);
  });

  test("goes on from a layout", async () => {
    const first = await solve("2.4", BRIEFLY);
    const next = await solve(first.items, { start: first.items, steps: 1 });
    expect(next.radius).toBeCloseTo(first.radius, 6);
  });

  test("is repeated by the steps that its seconds allowed", async () => {
    const timed = await solve("1.5", { seconds: 0.05, seed: 3 });
    expect(await solve("1.5", { steps: timed.steps, seed: 3 })).toEqual(timed);
  });

  test("lets a timer abort it", async () => {
    const endless = solve("1.5", { steps: 1e15, signal: AbortSignal.timeout(30) });
    await expect(endless).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test("tells the impossible from the not found", async () => {
    const impossible = solve([{ radius: 10, label: "drum" }], { radius: 9 });
    await expect(impossible).rejects.toBeInstanceOf(NoLayoutError);
    await expect(impossible).rejects.toMatchObject({
      reason: "impossible",
      message: "impossible: item drum alone needs a radius of 10",
    });
    await expect(solve([1, 1, 1], { ...BRIEFLY, radius: 2.1 })).rejects.toMatchObject({ reason: "notFound" });
  });

  test.each<[unknown, unknown, string]>([
    [undefined, {}, "problem: it must be an array"],
    ["9.9", {}, '"9.9" is not known'],
    [[], {}, "items: nothing is given"],
    [[1, -1], {}, "item 2, radius: it must be above 0, but is -1"],
    [[1, NaN], {}, 'item 2, radius: "NaN" is not a number'],
    [[1, "2x3"], {}, "item 2, radius: it must be a number"],
    [[1, null], {}, "item 2: nothing is given"],
    [[{ diameter: 1 }], {}, "item 1, radius: nothing is given"],
    [[1, { radius: 1, mass: 1 }], {}, "item 1, mass: nothing is given"],
    [[{ radius: 1, label: 5 }], {}, "item 1, label: it must be a string"],
    [Array(20_001).fill(1), {}, "the limit is 20000"],
    [[1], null, "options: nothing is given"],
    [[1], { sead: 1 }, 'options: "sead" is not known'],
    [[1], { seed: 1.5 }, "seed: 1.5 is not a whole number"],
    [[1], { seconds: 0 }, "seconds: it must be above 0"],
    [[1], { signal: {} }, "signal: it must be an AbortSignal"],
    [[1], { gap: -1 }, "gap"],
    [[1], { balance: true }, "balance: it must be false"],
    [[1], { balance: { maxOffset: 1 } }, "no masses"],
    [[1], { method: "qpas", dim: 3 }, "cannot pack spheres"],
    [[1], { start: [{ x: 0 }] }, "start, item 1, y: nothing is given"],
    [[1, 1], { start: [{ x: 0, y: 0 }] }, "start: it needs one centre for each item (2), but has 1"],
  ])("refuses bad input %#", async (problem, options, message) => {
    const refused = solve(problem as Problem, options as SolveOptions);
    await expect(refused).rejects.toBeInstanceOf(InputError);
    await expect(refused).rejects.toThrow(message);
  });
});

describe("a stepper", () => {
  test("ends where solve does", async () => {
    const options = { ...BRIEFLY, method: "qpas", seed: 5 } as const;
    const stepper = await createStepper("2.4", options);
    expect(stepper.step()).toMatchObject({ steps: 1, end: undefined });
    expect(stepper.step(Infinity)).toMatchObject({ steps: 2000, end: "outOfSteps" });
    expect(stepper.best()).toEqual(await solve("2.4", options));
  });

  test("shows an overlapping start, and has no best until one fits", async () => {
    const start = [0, 1].map((x) => ({ x, y: 0 }));
    const stepper = await createStepper([1, 1], { start, radius: 2.5 });
    expect(stepper.step(0)).toMatchObject({ steps: 0, container: 2.5, energy: 1, items: start });
    expect(stepper.best()).toBeUndefined();
    expect(stepper.step(Infinity).end).toBe("fits");
    expect(stepper.best()?.radius).toBeLessThanOrEqual(2.5);
  });

  test("refuses a bad count, and any use once it is freed", async () => {
    const stepper = await createStepper([1]);
    expect(() => stepper.step(-1)).toThrow(InputError);
    stepper.free();
    stepper.free();
    expect(() => stepper.step()).toThrow("freed");
  });
});
