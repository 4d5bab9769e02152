import { useEffect, useMemo } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { createPlayer } from "./player";
import type { Player } from "./types";

/** A player of the lesson's own, paused at the start of `first`. Its worker is freed on leaving. */
export function usePlayer(assets: EngineAssets, first: Setup): Player {
  const player = useMemo(() => createPlayer(assets), [assets]);
  useEffect(() => {
    void player.load(first);
    return player.dispose;
  }, [player]);
  return player;
}
