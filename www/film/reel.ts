import type { Frame, Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { BackgroundRun } from "../player/background";
import type { Stride } from "../player/pace";
import type { View } from "../player/types";

/** A run that is wound to and fro, with no regard for the clock. */
export interface Reel {
  seek(step: number): Promise<View>;
  advance(stride: Stride): Promise<Frame>;
}

/** Starts the run on an engine of its own, which lasts until `until` aborts. Calls reject once it has gone. */
export async function openReel(assets: EngineAssets, setup: Setup, until: AbortSignal): Promise<Reel> {
  until.throwIfAborted();
  const run = new BackgroundRun(assets);
  until.addEventListener("abort", run.close);
  await surely(run.start(setup));
  return {
    seek: (step) => surely(run.seek(step)),
    advance: async (stride) => (await surely(run.advance(stride))).frame,
  };
}

async function surely(answer: Promise<View | undefined>): Promise<View> {
  const view = await answer;
  if (!view) throw new Error("The film's engine has stopped");
  return view;
}
