import { useComputed, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Checkpoint } from "../engine/protocol";
import type { Player } from "../player/types";
import { shareableLink } from "./link";
import { isRevisable } from "./revision";

/** A link to the step on show while the run is paused, and otherwise to its start. */
export function useMomentLink(player: Player): string | undefined {
  const setup = useComputed(() => player.view.value?.setup).value;
  const step = useComputed(() => (player.playing.value ? 0 : player.view.value?.frame.step)).value;
  const stored = useSignal<{ of: unknown; at: Checkpoint } | undefined>(undefined);
  useEffect(() => {
    if (!step || !setup || !isRevisable(setup)) return;
    void player.bookmark().then((bookmark) => (stored.value = bookmark && { of: setup, at: bookmark.at }));
  }, [player, setup, step]);
  const at = stored.value?.of === setup && stored.value?.at.step === step ? stored.value?.at : undefined;
  return setup && shareableLink(setup, step ? (at ?? { step }) : undefined);
}
