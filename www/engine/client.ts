import { type Remote, wrap } from "comlink";
import type { Catalogue } from "#wasm/quasipack.js";
import { inTime } from "./patience";
import type { EngineApi, EngineAssets, Failure } from "./protocol";

export type Engine = Remote<EngineApi>;
type Request<Answer> = (api: Engine) => Promise<Answer>;

/** The least module that needs SIMD, as the solver does: the header, and the type `() -> v128`. */
const NEEDS_SIMD = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

/** A worker with the engine in it. Every call settles: with undefined, once the engine has failed or closed. */
export class EngineClient {
  /** Undefined if the engine could not start. */
  readonly catalogue: Promise<Catalogue | undefined>;
  private link: { worker: Worker; api: Remote<EngineApi> } | undefined;
  private failure: Failure = "load-failed";
  private readonly waiting = new Set<(nothing: undefined) => void>();

  constructor(
    assets: EngineAssets,
    private readonly onFailure: (failure: Failure) => void,
  ) {
    this.catalogue = this.open(assets);
  }

  /** An engine that takes longer than `seconds` over it has failed. */
  call<Answer>(request: Request<Answer>, seconds?: number): Promise<Answer | undefined> {
    const { link } = this;
    if (!link) return Promise.resolve(undefined);
    const answer = new Promise<Answer | undefined>((resolve, reject) => {
      this.waiting.add(resolve);
      request(link.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(resolve));
    });
    return inTime(answer, seconds).catch(() => void this.fail());
  }

  get isOpen(): boolean {
    return this.link !== undefined;
  }

  close(): void {
    this.link?.worker.terminate();
    this.link = undefined;
    for (const resolve of this.waiting) resolve(undefined);
  }

  private async open(assets: EngineAssets): Promise<Catalogue | undefined> {
    try {
      const worker = assets.spawnWorker();
      worker.addEventListener("error", () => this.fail());
      this.link = { worker, api: wrap(worker) };
    } catch {
      this.onFailure("load-failed");
    }
    if (typeof WebAssembly === "undefined" || !WebAssembly.validate(NEEDS_SIMD)) {
      this.failure = "no-wasm";
      this.fail();
    }
    // A slow download is no fault.
    const wasm = await this.call(() => assets.loadWasm(), Infinity);
    const catalogue = wasm && (await this.call((api) => api.init(wasm)));
    this.failure = "crashed";
    return catalogue;
  }

  private fail(): void {
    if (!this.link) return;
    this.close();
    this.onFailure(this.failure);
  }
}
