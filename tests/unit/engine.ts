import { readFileSync } from "node:fs";
import { join } from "node:path";
import { initSync, LiveRun, type Setup } from "#wasm/quasipack.js";
import { freshPackage, wasmPackage } from "../../scripts/lib/paths.mjs";

initSync({ module: readFileSync(join(wasmPackage(freshPackage), "quasipack_bg.wasm")) });

/** A run of the real engine on a built-in problem. */
export const startRun = (method: string, name: string, more: Partial<Setup> = {}) =>
  new LiveRun({ problem: { kind: "instance", name }, method, seed: "1", settings: {}, ...more });
