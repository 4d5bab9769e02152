import { expect, test } from "vitest";
import { createStepper, type Problem, type SolveOptions, solve } from "../../lib/index.ts";
// Loads the wasm, which the built package finds for itself.
import "./engine.ts";

const BRIEFLY = { steps: 5000 };
const PIN = { radius: 1, label: " Total, =1 ", pinned: true, x: 0.1 + 0.2, y: 0 };

test("a pin keeps its centre and label, and its layout can be solved again", async () => {
  const layout = await solve(
    [
      { ...PIN, x: 2, mass: 3 },
      { radius: 1, mass: 1 },
    ],
    BRIEFLY,
  );
  expect(layout.radius).toBeCloseTo(7, 5);
  expect(layout.items).toMatchObject([{ ...PIN, x: 2 }, { label: "2" }]);
  expect((await solve(layout.items, BRIEFLY)).radius).toBeCloseTo(7, 5);
});

test("the wall gap and a distance between labels hold", async () => {
  const apart = [{ first: "a, b", second: "2", distance: 3 }];
  const layout = await solve([{ radius: 1, label: "a, b" }, 1], { ...BRIEFLY, wallGap: 0.5, apart });
  expect(layout.radius).toBeCloseTo(4, 5);
  expect(layout).toMatchObject({ version: 2, wallGap: 0.5, apart });
});

test("a box has sides, as a result and as a state", async () => {
  expect((await solve([1, 1], { ...BRIEFLY, aspect: [2, 1] })).box?.[1]).toBeCloseTo(2, 5);
  const { box, container } = (await createStepper([1, 1], { box: [6, 3] })).step(0);
  expect(box).toEqual([2 * container, container]);
});

test("counting fills the container beside the pins", async () => {
  const { count, items } = await solve([{ radius: 1, label: "can" }, PIN], {
    ...BRIEFLY,
    box: [6.7, 2.1],
    howMany: true,
  });
  expect(count?.found).toBe(2);
  expect(items).toMatchObject([PIN, { label: "can" }, { label: "can" }]);
});

test.each<[Problem, SolveOptions, string]>([
  [[1, { radius: 1, pinned: true, x: 0 }], {}, "item 2, y: nothing is given"],
  [[PIN, -1], {}, "item 2, radius: it must be above 0"],
  [[1, 1], { apart: [{ first: "1", second: "z", distance: 1 }] }, 'no item is labelled "z"'],
  [[1], { box: [4, 4, 4] }, "sides"],
  [[1], { radius: 2, aspect: [1, 1] }, "only one of"],
  [[1], { howMany: true }, "give radius or box"],
  [[PIN, { ...PIN, label: "b" }], {}, "impossible: items  Total, =1  and b are pinned 2 too close"],
  [[2], { box: [8, 2] }, "item 1 alone needs a box of"],
])("%j with %j is refused", async (problem, options, message) => {
  await expect(solve(problem, options)).rejects.toThrow(message);
});
