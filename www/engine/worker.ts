import { expose } from "comlink";
import init, {
  catalogue,
  derivedSeed,
  freshSeed,
  type InputError,
  LiveExperiment,
  LiveRun,
} from "#wasm/quasipack.js";
import type { Advanced, EngineApi, Written } from "./protocol";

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
      if (run.info().trace) fillTimeline(run);
      return { info: run.info(), snapshot: run.snapshot() };
    } catch (thrown) {
      return { refusal: asRefusal(thrown) };
    }
  },

  advance: (id, slice) => move(id, (run) => run.advance(slice)),
  seek: (id, step, milliseconds) => move(id, (run) => (run.seek(step, milliseconds) ? 0 : undefined)),
  seekWork: (id, work, milliseconds) => move(id, (run) => (run.seekWork(work, milliseconds) ? 0 : undefined)),
  setEdits: (id, edits) => orRefusal(() => void runNamed(id)?.setEdits(edits)),
  preview: (id, changes) => runNamed(id)?.preview(changes),
  spacesAmong: (id, count) => runNamed(id)?.spacesAmong(count),
  energyMap: (id, item, cells) => runNamed(id)?.energyMap(item, cells),
  beginDetail: (id, from, to) => runNamed(id)?.beginDetail(from, to),
  detail: (id, milliseconds) => runNamed(id)?.detail(milliseconds),
  trail: (id, item) => runNamed(id)?.trail(item),
  diagnose: (id) => orRefusal(() => runNamed(id)?.diagnose()),

  checkpoint(id) {
    const run = runNamed(id);
    if (!run) return undefined;
    const { step, digest } = run.snapshot().frame;
    if (run.info().trace) return { step, digest };
    return { step, digest, live: run.export("csv", "live")?.text, best: run.export("csv", "best")?.text };
  },

  export: (id, format, which) => write(id, (run) => run.export(format, which)),

  save: (id) =>
    write(id, (run) => {
      const text = run.save();
      return text === undefined ? undefined : { text };
    }),

  startExperiment: ({ radius, stepSize, seed }) =>
    orRefusal(() => {
      experiment = new LiveExperiment(radius, stepSize, seed);
      return undefined;
    }),

  advanceExperiment: (milliseconds) => experiment?.advance(milliseconds),

  freshSeed,
  derivedSeed,
};

const runNamed = (id: number) => (current?.id === id ? current.run : undefined);

/** The timeline holds only what has been played, and a trace should show whole from the start. */
function fillTimeline(run: LiveRun): void {
  run.seek(Number.MAX_SAFE_INTEGER, Infinity);
  run.seek(0, Infinity);
}

function move(id: number, go: (run: LiveRun) => number | undefined): Advanced | undefined {
  const run = runNamed(id);
  return (
    run && { reached: go(run), info: run.refreshInfo() ? run.info() : undefined, snapshot: run.snapshot() }
  );
}

function write<Content>(
  id: number,
  make: (run: LiveRun) => Content | undefined,
): Written<Content> | undefined {
  const run = runNamed(id);
  const content = run && make(run);
  return run && content ? { ...content, step: run.snapshot().frame.step } : undefined;
}

function orRefusal<Answer>(attempt: () => Answer): Answer | InputError {
  try {
    return attempt();
  } catch (thrown) {
    return asRefusal(thrown);
  }
}

/** The engine throws a refusal as a plain value, so an `Error` is a crash. */
function asRefusal(thrown: unknown): InputError {
  if (thrown instanceof Error) throw thrown;
  return thrown as InputError;
}

expose(api);
