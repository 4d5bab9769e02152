import { expect, test } from "vitest";
import { brief, count, digitsToResolve, exact, precise, roundedUp, share } from "../../www/i18n/numbers";

test.each([
  [0, "0"],
  [8.5249, "8.52"],
  [0.01234, "0.0123"],
  [999.7, "1,000"],
  [12_345, "12,300"],
  [2.5e23, "2.5e23"],
  [0.00412, "4.1e-3"],
  [1e-12, "1e-12"],
])("brief writes %d as %s", (value, text) => {
  expect(brief(value)).toBe(text);
});

test("counts are grouped, and typed numbers keep their digits", () => {
  expect([count(41_206), exact(49.3590125), exact(9e11)]).toEqual(["41,206", "49.3590125", "9e11"]);
});

test.each([
  [3, "3.00000"],
  [3.0000000001, "3.00001"],
  [9.999991, "10.0000"],
  [9.999999, "10.0000"],
  [9.000001e11, "9.00001e11"],
  [6.000001e-8, "6.00001e-8"],
])("%d is rounded up to %s", (value, text) => {
  expect(roundedUp(value, 6)).toBe(text);
});

test("rounding up never goes down, nor further than one unit", () => {
  for (let power = -30; power <= 30; power += 0.37) {
    for (let digits = 6; digits <= 15; digits++) {
      const value = 10 ** power;
      const shown = Number(roundedUp(value, digits));
      expect(shown).toBeGreaterThanOrEqual(value);
      expect(shown / value - 1).toBeLessThan(1.1 * 10 ** (1 - digits));
    }
  }
});

test.each([712.40625, 3, 9e11, 6e-8])("the ends of a narrow bracket at %d read differently", (low) => {
  const high = low * (1 + 1e-9);
  const digits = digitsToResolve(low, high - low);
  expect(precise(low, digits)).not.toBe(precise(high, digits));
});

test("a budget is 100% spent only when it is gone", () => {
  expect([share(99_999, 100_000), share(100_000, 100_000)]).toEqual(["99%", "100%"]);
});
