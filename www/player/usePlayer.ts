import { useEffect, useMemo } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import type { EngineAssets } from "../engine/protocol";
import { createPlayer } from "./player";
import type { Player } from "./types";

/** A player of the component's own, paused at the start of `first` if that is given. Its worker is freed on leaving. */
export function usePlayer(assets: EngineAssets, first?: Setup): Player {
  const player = useMemo(() => createPlayer(assets), [assets]);
  useEffect(() => {
    if (first) void player.load(first);
    return player.dispose;
  }, [player]);
  return player;
}
