import wasmUrl from "#wasm/quasipack_bg.wasm?url";
import type { EngineAssets } from "./protocol";
import { wasmBytes } from "./wasmBytes";

/** The worker and the wasm that come with this build. All workers share one compiled module. */
export function bundledAssets(): EngineAssets {
  let compiled: Promise<WebAssembly.Module> | undefined;
  return {
    spawnWorker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),

    loadWasm() {
      compiled ??= downloadWasm().catch((error: unknown) => {
        compiled = undefined;
        throw error;
      });
      return compiled;
    },
  };
}

async function downloadWasm(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await wasmBytes(wasmUrl));
}
