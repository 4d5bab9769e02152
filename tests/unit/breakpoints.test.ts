import { expect, test } from "vitest";
import type { Moment, Setup } from "#wasm/quasipack.js";
import { readValue } from "../../www/panels/breakpoints";
import { carriedBreakpoints } from "../../www/player/carriedBreakpoints";
import { startRun } from "./engine";

function runOf(method: string, name: string) {
  const setup: Setup = { problem: { kind: "instance", name }, method, seed: "1", settings: {} };
  return { setup, info: startRun(method, name).info() };
}

const [item, line]: Moment[] = [{ itemJumps: 3 }, { line: 2 }];
const set: Moment[] = ["stuck", { itemJumps: 3 }, { line: 2 }];

test.each([
  ["qpas", "1.1", ["stuck", item, line]],
  ["qpas", "2.4", ["stuck", line]],
  ["qpcfa", "1.1", ["stuck", item]],
  ["ls", "1.1", ["stuck"]],
])("from QPAS on 1.1 to %s on %s, the breakpoints left are %j", (method, problem, left) => {
  expect(carriedBreakpoints(set, runOf("qpas", "1.1"), runOf(method, problem))).toEqual(left);
});

test.each([
  ["3", 3],
  ["#3", 3],
  ["# 3", 3],
  ["＃３", 3],
  ["#99", undefined],
  ["#", undefined],
])("the disc %s is read as %s", (text, id) => {
  expect(readValue("itemJumps", text, runOf("qpas", "1.1").info)).toBe(id);
});
