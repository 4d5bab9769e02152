import { expect, test } from "vitest";
import { shortName } from "../../www/player/names";
import { splitLastNumber } from "../../www/ui/splitNumbers";

test.each([
  ["Bolt #7", "#7"],
  ["Valve B", "VB"],
  ["star tracker 12", "ST12"],
  ["Gyroscope", "Gyr…"],
  ["陀螺仪控制器", "陀螺仪…"],
  ["GPS", "GPS"],
  ["M1250", "M1250"],
  ["Pipe 12.5", "P12.5"],
  ["AB1250mm", "AB1250…"],
])("%s is shortened to %s", (name, short) => {
  expect(shortName(name, 7)).toBe(short);
});

test("an item without a label keeps its whole number", () => {
  expect(shortName("12345", 12345)).toBe("12345");
});

test.each([
  ["Bolt #12", "Bolt ", "#12"],
  ["Shim 1.3e-4", "Shim ", "1.3e-4"],
  ["1,250", "", "1,250"],
  ["M8 nut", "M8 nut", ""],
  ["", "", ""],
])("%s keeps its last number in one piece", (name, before, last) => {
  expect(splitLastNumber(name)).toEqual([before, last]);
});
