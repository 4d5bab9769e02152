import { expose } from "comlink";
import init, { catalogue, freshSeed, type InputError, LiveRun } from "#wasm/quasipack.js";
import type { EngineApi } from "./protocol";

let current: { id: number; run: LiveRun } | undefined;

const api: EngineApi = {
  async init(wasm) {
    await init({ module_or_path: wasm });
    return catalogue();
  },

  start(id, setup) {
    try {
      const run = new LiveRun(setup);
      current?.run.free();
      current = { id, run };
      return { info: run.info(), snapshot: run.snapshot() };
    } catch (thrown) {
      if (thrown instanceof Error) throw thrown;
      return { refusal: thrown as InputError };
    }
  },

  advance(id, slice) {
    if (current?.id !== id) return undefined;
    const reached = current.run.advance(slice);
    return { reached, snapshot: current.run.snapshot() };
  },

  freshSeed,
};

expose(api);
