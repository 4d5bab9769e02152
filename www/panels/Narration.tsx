import { plain } from "../i18n/rich";
import type { Source } from "../player/types";
import { narrate } from "./narrate";
import { Sentence } from "./Sentence";
import { RHYTHMS, useSteadyView } from "./steady";
import { useWords } from "./words";
import "./narration.css";

export function Narration({ source }: { source: Source }) {
  const view = useSteadyView(source, RHYTHMS.prose);
  const { narration, glossary } = useWords(view?.info);
  return (
    <div class="narration">
      <p class="narration-sentence">
        {view && <Sentence parts={narrate(narration, view)} glossary={glossary} />}
      </p>
      <Announcement source={source} />
    </div>
  );
}

/** The same sentence for screen readers, which need far longer to say it than the eye to read it. */
function Announcement({ source }: { source: Source }) {
  const view = useSteadyView(source, RHYTHMS.speech);
  const { narration } = useWords(view?.info);
  return (
    <p class="visually-hidden" aria-live="polite" aria-atomic="true">
      {view && plain(narrate(narration, view))}
    </p>
  );
}
