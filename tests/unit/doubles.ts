import { signal } from "@preact/signals";
import { type InputError, LiveRun, type Setup } from "#wasm/quasipack.js";
import type { Player, View } from "../../www/player/types";
import type { Store } from "../../www/shell/storage";
import "./engine";

export function storeOf(values: Record<string, unknown> = {}): Store {
  return {
    get: async (key) => values[key],
    set: async (more) => Boolean(Object.assign(values, structuredClone(more))),
    remove: async (keys) => keys.forEach((key) => void delete values[key]),
    keys: async () => Object.keys(values),
  };
}

/** The real engine, without a worker or a transport. */
export function playerOnEngine(): Pick<Player, "view" | "failure" | "load" | "pause" | "seek" | "setEdits"> {
  const view = signal<View | undefined>(undefined);
  let [run, setup]: [LiveRun?, Setup?] = [];

  function show() {
    run?.refreshInfo();
    view.value = run && setup && { runId: 1, setup, info: run.info(), ...run.snapshot(), dwell: 0 };
    return true;
  }

  return {
    view,
    failure: signal(undefined),
    pause() {},
    seek: async (step) => Boolean(run?.seek(step, Infinity)) && show(),
    setEdits: async (edits) => void run?.setEdits(edits),
    async load(wanted) {
      try {
        [run, setup] = [new LiveRun(wanted), wanted];
      } catch (refusal) {
        return refusal as InputError;
      }
      return void show();
    },
  };
}
