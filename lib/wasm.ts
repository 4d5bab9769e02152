import init from "#wasm/quasipack.js";
import wasmUrl from "#wasm/quasipack_bg.wasm?url";
import { wasmBytes } from "../www/engine/wasmBytes.ts";

let inlined: Promise<ArrayBuffer> | undefined;

/** Loads the engine, once. Nothing loads at import, so `require` works too. */
export async function loadWasm(): Promise<void> {
  await init({ module_or_path: source() });
}

function source() {
  if (wasmUrl.startsWith("data:")) {
    inlined ??= wasmBytes(wasmUrl);
    return inlined;
  }
  // Node cannot fetch a file. Its module is not imported, so that bundlers need not know of it.
  const files = wasmUrl.startsWith("file:") ? globalThis.process?.getBuiltinModule?.("node:fs") : undefined;
  return files ? files.readFileSync(new URL(wasmUrl)) : wasmUrl;
}
