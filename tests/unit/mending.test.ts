import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drawLayout, initSync, mendLayout } from "#wasm/quasipack_files.js";
import { freshPackage, wasmPackage } from "../../scripts/lib/paths.mjs";
import { mendingOf } from "../../www/debug/why/mending";
import { startRun } from "./engine";

initSync({ module: readFileSync(join(wasmPackage(freshPackage), "quasipack_files_bg.wasm")) });

test.each([
  ["qpas", "2.4", {}],
  ["qpas", "1.1", { gap: "0.5" }],
  ["fast", "2.4", { radius: "45" }],
  ["fast", "spheres-12", {}],
])("mending a frame of %s on %s is one edit, after which it is certified", (method, name, more) => {
  const run = startRun(method, name, more);
  run.seek(12, 10_000);
  const { scene, step } = run.snapshot().frame;
  const mended = mendLayout(run.export("json", "live")?.text ?? "");
  if (!mended) throw new Error("It is past mending");
  const { changes } = mendingOf(scene, mended);
  expect(changes).not.toEqual([]);
  run.setEdits([{ step, changes }]);
  run.seek(step + 1, 10_000);
  expect(run.export("json", "live")?.certified).toBe(true);
});

test("the best drawing has the wall that was asked for, and the radius needed", () => {
  const run = startRun("fast", "2.4", { radius: "150" });
  run.seek(10_000, 10_000);
  const { text = "", wall = 0 } = run.export("json", "best") ?? {};
  expect(drawLayout(text, wall, "svg", "zh")).toMatch(/半径 150 的.*所需的半径为 \d/s);
  expect(drawLayout(text, wall, "svg", "en")).toMatch(/radius 150 \(certified\).*needs a radius of \d/s);
  expect(drawLayout(text, wall, "dxf", "en")).toContain(" 40\n150.0\n");
});
