import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import type { Player } from "../player/types";
import type { Layers } from "../stage/types";
import { dialogOnDemand } from "../ui/onDemand";

const FilmDialog = dialogOnDemand(async () => (await import("./FilmDialog")).FilmDialog);

/** The film's dialog, for the run as it stands when `open` is called. It stays there, paused. */
export function useFilm(player: Player, assets: EngineAssets, layers: ReadonlySignal<Layers>) {
  const [dialog, setDialog] = useState<ComponentChildren>(undefined);

  function open() {
    player.pause();
    const view = player.view.value;
    if (!view) return;
    const run = { view, loop: player.loop.value, layers: layers.value };
    setDialog(<FilmDialog {...run} assets={assets} onClose={() => setDialog(undefined)} />);
  }

  return { open, dialog };
}
