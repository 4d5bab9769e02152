import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import type { Player } from "../player/types";
import type { Layers } from "../stage/types";

/** The film's dialog, whose code is fetched only when it is opened. `open` says whether it could be. */
export function useFilm(player: Player, assets: EngineAssets, layers: ReadonlySignal<Layers>) {
  const [dialog, setDialog] = useState<ComponentChildren>(undefined);

  async function open(): Promise<boolean> {
    const loaded = await import("./FilmDialog").catch(() => undefined);
    const view = player.view.value;
    if (!loaded || !view) return false;
    const run = { view, loop: player.loop.value, layers: layers.value };
    setDialog(<loaded.FilmDialog {...run} assets={assets} onClose={() => setDialog(undefined)} />);
    return true;
  }

  return { open, dialog };
}
