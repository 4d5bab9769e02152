import { expect, test } from "vitest";
import type { ProblemSource } from "#wasm/quasipack.js";
import { forExcel } from "../../www/export/formats";
import { layoutName, problemName } from "../../www/export/names";
import { DEFAULT_SETUP } from "../../www/link/link";

const file = (name: string): ProblemSource => ({ kind: "file", name, text: "" });

test.each([
  ["Cable list (rev 2).xlsx", "Cable-list-rev-2"],
  ["电缆.csv", "电缆"],
  ["../a:b*?.txt", "a-b"],
  ["instance-2.4-best.csv", "instance-2.4"],
  ["???", "items"],
])("downloads of %s are named after %s", (name, stem) => {
  expect(problemName(file(name))).toBe(stem);
});

test("a file's name says which layout it is, and if that is not certified", () => {
  expect(layoutName(DEFAULT_SETUP, "best", { step: 9, certified: true })).toBe("instance-2.4-best");
  expect(layoutName(DEFAULT_SETUP, "live", { step: 9, certified: false })).toBe(
    "instance-2.4-step-9-not-certified",
  );
});

test("only a CSV beyond ASCII gets a byte order mark, and only one", () => {
  expect(["a,1\n", "é,1\n", "\uFEFFé,1\n"].map(forExcel)).toEqual(["a,1\n", "\uFEFFé,1\n", "\uFEFFé,1\n"]);
});
