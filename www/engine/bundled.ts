import wasmUrl from "#wasm/quasipack_bg.wasm?url";
import type { EngineAssets } from "./protocol";

/** The worker and the wasm that the site serves beside its page. */
export const bundledAssets: EngineAssets = {
  spawnWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),

  async loadWasm() {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`The engine's download answered ${response.status}`);
    return response.arrayBuffer();
  },
};
