import type { Frame, Setup } from "#wasm/quasipack.js";
import { type Engine, EngineClient } from "../engine/client";
import type { Advanced, EngineAssets, Started } from "../engine/protocol";
import type { Stride } from "../player/pace";
import type { View } from "../player/types";

/** A run that is wound to and fro, with no regard for the clock. */
export interface Reel {
  seek(step: number): Promise<View>;
  advance(stride: Stride): Promise<Frame>;
}

const RUN = 1;
/** In milliseconds. No slice is cut short, so a film is the same on every machine. Cancel ends the worker. */
const UNHURRIED = 86_400_000;

/** Starts the run on an engine of its own, which lasts until `until` aborts. Calls reject once it has gone. */
export async function openReel(assets: EngineAssets, setup: Setup, until: AbortSignal): Promise<Reel> {
  until.throwIfAborted();
  const engine = new EngineClient(assets, () => {});
  until.addEventListener("abort", () => engine.close());

  async function ask<Answer>(request: (api: Engine) => Promise<Answer | undefined>): Promise<Answer> {
    const answer = await engine.call(request);
    if (!answer) throw new Error("The film's engine has stopped");
    return answer;
  }

  await engine.catalogue;
  const started = await ask<Started>((api) => api.start(RUN, setup));
  if ("refusal" in started) throw new Error("The film's engine refused the run");
  let { info } = started;

  async function wind(request: (api: Engine) => Promise<Advanced | undefined>): Promise<View> {
    const answer = await ask(request);
    info = answer.info ?? info;
    return { runId: RUN, setup, info, ...answer.snapshot, dwell: 0 };
  }

  return {
    seek: (step) => wind((api) => api.seek(RUN, step, UNHURRIED)),
    advance: async (stride) =>
      (await wind((api) => api.advance(RUN, { ...stride, milliseconds: UNHURRIED }))).frame,
  };
}
