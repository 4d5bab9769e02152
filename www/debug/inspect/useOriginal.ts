import { useComputed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type { Frame } from "#wasm/quasipack.js";
import type { EngineAssets } from "../../engine/protocol";
import { BackgroundRun } from "../../player/background";
import type { Player } from "../../player/types";

/** The frame before a fork's first edit. A run that opened with its edits made is replayed without them. */
export function useOriginal(player: Player, assets: EngineAssets): Frame | "replaying" | "failed" {
  const seen = player.original.value?.frame;
  const setup = useComputed(() => player.view.value?.setup).value;
  const [replayed, setReplayed] = useState<Frame | "replaying" | "failed">("replaying");
  useEffect(() => {
    const step = setup?.edits?.[0]?.step;
    if (seen || !setup || step === undefined) return undefined;
    setReplayed("replaying");
    const run = new BackgroundRun(assets, () => setReplayed("failed"));
    void run.start({ ...setup, edits: undefined }).then(async () => {
      const view = await run.seek(step);
      run.close();
      if (view) setReplayed(view.frame);
    });
    return run.close;
  }, [seen, setup, assets]);
  return seen ?? replayed;
}
