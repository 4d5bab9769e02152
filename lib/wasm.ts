import init from "#wasm/quasipack.js";
import wasmUrl from "#wasm/quasipack_bg.wasm?url";

/** Loads the engine, once. Nothing loads at import, so `require` works too. */
export async function loadWasm(): Promise<void> {
  // Node cannot fetch a file. Its module is not imported, so that bundlers need not know of it.
  const files = wasmUrl.startsWith("file:") ? globalThis.process?.getBuiltinModule?.("node:fs") : undefined;
  await init({ module_or_path: files ? files.readFileSync(new URL(wasmUrl)) : wasmUrl });
}
