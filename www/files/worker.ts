import { expose } from "comlink";
import init, {
  drawLayout,
  type InputError,
  mendLayout,
  readFile,
  readTable,
  TraceThinner,
  writeWorkbook,
} from "#wasm/quasipack_files.js";
import wasmUrl from "#wasm/quasipack_files_bg.wasm?url";
import { wasmBytes } from "../engine/wasmBytes";
import type { ReaderApi } from "./reader";

const CHUNK_BYTES = 1 << 20;

const ready = init({ module_or_path: wasmBytes(wasmUrl) });

const api: ReaderApi = {
  readFile: (name, bytes, hints) => ready.then(() => readFile(name, bytes, hints)),
  readTable: (table) => ready.then(() => readTable(table)),
  writeWorkbook: (json) => ready.then(() => writeWorkbook(json)),
  drawLayout: (...request) => ready.then(() => drawLayout(...request)),
  mendLayout: (json) => ready.then(() => mendLayout(json)),

  async thinTrace(file) {
    await ready;
    const thinner = new TraceThinner(file.size);
    try {
      for (let start = 0; start < file.size; start += CHUNK_BYTES)
        thinner.push(new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer()));
      return thinner.finish();
    } catch (thrown) {
      // A refusal is a plain value, so an `Error` is a failure.
      if (thrown instanceof Error) throw thrown;
      return thrown as InputError;
    }
  },
};

expose(api);
