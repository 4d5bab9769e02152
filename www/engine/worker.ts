import { expose } from "comlink";
import init, {
  catalogue,
  derivedSeed,
  freshSeed,
  type InputError,
  LiveExperiment,
  LiveRun,
} from "#wasm/quasipack.js";
import type { EngineApi } from "./protocol";

let current: { id: number; run: LiveRun } | undefined;
let experiment: LiveExperiment | undefined;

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
      return { refusal: asRefusal(thrown) };
    }
  },

  advance(id, slice) {
    if (current?.id !== id) return undefined;
    const reached = current.run.advance(slice);
    return { reached, snapshot: current.run.snapshot() };
  },

  startExperiment({ radius, stepSize, seed }) {
    try {
      experiment = new LiveExperiment(radius, stepSize, seed);
      return undefined;
    } catch (thrown) {
      return asRefusal(thrown);
    }
  },

  advanceExperiment: (milliseconds) => experiment?.advance(milliseconds),

  freshSeed,
  derivedSeed,
};

/** The engine throws a refusal as a plain value, so an `Error` is a crash. */
function asRefusal(thrown: unknown): InputError {
  if (thrown instanceof Error) throw thrown;
  return thrown as InputError;
}

expose(api);
