import { useEffect, useMemo } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { createPlayer } from "../player/player";
import type { Player } from "../player/types";

export function usePlayer(assets: EngineAssets): Player {
  const player = useMemo(() => createPlayer(assets), [assets]);
  useEffect(() => player.dispose, [player]);
  return player;
}
