import wasmUrl from "#wasm/quasipack_bg.wasm?url";
import type { EngineAssets } from "./protocol";

/** The worker and the wasm that the site serves beside its page. All workers share one compiled module. */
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
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The engine's download answered ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}
