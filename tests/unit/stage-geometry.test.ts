import { expect, test } from "vitest";
import { alongArc, coveredAngle, distance, ORIGIN, polar } from "../../www/stage/geometry";

const unit = { x: 0, y: 0, r: 1 };

test("the covered angle ends where the two rims cross", () => {
  const other = { x: 3, y: 0, r: 2.5 };
  expect(distance(polar(unit, coveredAngle(unit, other), unit.r), other)).toBeCloseTo(other.r, 12);
});

test.each([
  ["apart", { x: 3, y: 0, r: 1 }, 0],
  ["touching", { x: 2, y: 0, r: 1 }, 0],
  ["around it", { x: 0.5, y: 0, r: 3 }, Math.PI],
  ["inside it", { x: 0.2, y: 0, r: 0.3 }, 0],
  ["its twin", unit, Math.PI],
])("a circle that is %s covers all of a rim or none", (_, other, angle) => {
  expect(coveredAngle(unit, other)).toBe(angle);
});

test("an arc joins its ends, and bows towards the centre whichever way it is flown", () => {
  const [a, b] = [
    { x: -1, y: 2 },
    { x: 1, y: 2 },
  ];
  expect([alongArc(a, b, ORIGIN, 0), alongArc(a, b, ORIGIN, 1)]).toEqual([a, b]);
  expect(alongArc(a, b, ORIGIN, 0.5).y).toBeLessThan(2);
  expect(alongArc(b, a, ORIGIN, 0.5).y).toBeLessThan(2);
});
