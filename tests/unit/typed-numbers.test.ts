import fc from "fast-check";
import { expect, test } from "vitest";
import { count, exact } from "../../www/i18n/numbers";
import { faultOf, otherReading, plainNumber, readNumber } from "../../www/i18n/typedNumbers";

test.each([
  ["25,5", "25.5"],
  ["0,125", "0.125"],
  [",5", "0.5"],
  ["1234,567", "1234.567"],
  ["-1,5E-3", "-1.5E-3"],
  ["1,000,000", "1000000"],
  ["1,000.5", "1000.5"],
  ["1.000,5", "1000.5"],
  ["1.000.000", "1000000"],
  ["1\u202f000,5", "1000.5"],
  ["1'000", "1000"],
  ["２５。５", "25.5"],
  [" −1.250 ", "-1.250"],
])("%s can only be %s", (typed, plain) => {
  expect([plainNumber(typed), otherReading(typed)]).toEqual([plain, undefined]);
});

test("a comma before three digits marks thousands, and the other reading is given", () => {
  expect([plainNumber("1,250"), otherReading("1,250")]).toEqual(["1250", "1.250"]);
  expect([plainNumber("１，０００"), otherReading("１，０００")]).toEqual(["1000", "1.000"]);
});

test.each(["", "1,2,3", "1, 2", "1 2", "1,00.5", "10²", "0x10", "Infinity", "5 mm"])(
  "%j is no number",
  (typed) => {
    expect([plainNumber(typed), readNumber(typed)]).toEqual([typed, Number.NaN]);
  },
);

test("what the page prints reads back", () => {
  fc.assert(fc.property(fc.maxSafeNat(), (value) => readNumber(count(value)) === value));
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(fc.property(finite, (value) => readNumber(exact(value)) === value));
});

test("a number out of its range has a cause", () => {
  const kinds = ["", "x", "2,5", "0", "1,001", "1,000"].map(
    (typed) => faultOf(typed, { min: 1, max: 1000, whole: true })?.kind,
  );
  expect(kinds).toEqual(["missing", "notANumber", "notWhole", "notPositive", "outOfRange", undefined]);
});
