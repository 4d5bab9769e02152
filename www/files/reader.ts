import { type Remote, wrap } from "comlink";
import type { Drawing, Hints, InputError, Language, Mended, Preview, Table } from "#wasm/quasipack_files.js";
import { inTime } from "../engine/patience";

/** The first call also waits for the reader's download. */
const PATIENCE_SECONDS = 60;

/** What the reader's worker offers. */
export interface ReaderApi {
  readFile(name: string, bytes: Uint8Array, hints: Hints): Promise<Preview>;
  readTable(table: Table): Promise<Preview>;
  /** Streams a trace that is over the limit on files. Any other file is refused at its first chunk. */
  thinTrace(file: Blob): Promise<Uint8Array | InputError>;
  /** These three take a layout as the engine's JSON. They are here so that the engine's download stays small. */
  writeWorkbook(json: string): Promise<Uint8Array>;
  drawLayout(json: string, wall: number, drawing: Drawing, language: Language): Promise<string>;
  mendLayout(json: string): Promise<Mended | undefined>;
}

export interface Reader extends ReaderApi {
  /** Frees the worker. A later call starts another. */
  close(): void;
}

/**
 * The file reader, in a worker that starts at the first call. A call rejects if the reader cannot be loaded, or
 * with a `RuntimeError` if a damaged file trapped it. The next call then gets a fresh one.
 */
export function createReader(): Reader {
  let link: ReturnType<typeof connect> | undefined;

  function close() {
    link?.worker.terminate();
    link = undefined;
  }

  async function call<Answer>(request: (api: Remote<ReaderApi>) => Promise<Answer>): Promise<Answer> {
    link ??= connect();
    try {
      return await Promise.race([request(link.api), link.failed]);
    } catch (error) {
      close();
      throw error;
    }
  }

  return {
    readFile: (name, bytes, hints) =>
      call((api) => inTime(api.readFile(name, bytes, hints), PATIENCE_SECONDS)),
    readTable: (table) => call((api) => inTime(api.readTable(table), PATIENCE_SECONDS)),
    thinTrace: (file) => call<Uint8Array | InputError>((api) => api.thinTrace(file)),
    writeWorkbook: (json) => call((api) => inTime(api.writeWorkbook(json), PATIENCE_SECONDS)),
    drawLayout: (...request) => call((api) => inTime(api.drawLayout(...request), PATIENCE_SECONDS)),
    mendLayout: (json) => call((api) => inTime(api.mendLayout(json), PATIENCE_SECONDS)),
    close,
  };
}

/** One request, in a worker of its own. */
export function askReader<Answer>(request: (reader: ReaderApi) => Promise<Answer>): Promise<Answer> {
  const reader = createReader();
  return request(reader).finally(reader.close);
}

function connect() {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const failed = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
  return { worker, api: wrap<ReaderApi>(worker), failed };
}
