import type { ReadonlySignal } from "@preact/signals";
import { useCallback } from "preact/hooks";
import { useStrings } from "../i18n";
import { plain } from "../i18n/rich";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player } from "../player/types";
import { Announcement } from "../ui/Announcement";
import { narrate } from "./narrate";
import { Sentence } from "./Sentence";
import { useRunWords, wordsFor } from "./words";
import "./narration.css";

interface Props {
  source: Player;
  showBest?: ReadonlySignal<boolean>;
}

export function Narration({ source, showBest }: Props) {
  const view = useSteadyView(source, RHYTHMS.prose);
  const { narration, glossary } = useRunWords(view?.info);
  return (
    <div class="narration">
      <p class="narration-sentence">
        {view && (
          <Sentence parts={narrate(narration, { ...view, showBest: showBest?.value })} glossary={glossary} />
        )}
      </p>
      <Spoken source={source} showBest={showBest} />
    </div>
  );
}

/** The same sentence for screen readers, which need far longer to say it than the eye to read it. */
function Spoken({ source: player, showBest }: Props) {
  const t = useStrings();
  const isMoving = useCallback(
    () => player.view.value !== undefined && (player.playing.value || player.seeking.value),
    [player],
  );
  function word() {
    const view = player.view.value;
    if (!view) return "";
    const racing = isMoving() && view.dwell === 0;
    return plain(narrate(wordsFor(t, view.info).narration, { ...view, racing, showBest: showBest?.value }));
  }
  return <Announcement isMoving={isMoving} word={word} />;
}
