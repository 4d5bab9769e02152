import { useStrings } from "../i18n";
import { plain } from "../i18n/rich";
import type { Source } from "../player/types";
import { narrate } from "./narrate";
import { Sentence } from "./Sentence";
import { RHYTHMS, useSteadyView } from "./steady";
import "./narration.css";

export function Narration({ source }: { source: Source }) {
  const t = useStrings();
  const view = useSteadyView(source, RHYTHMS.prose);
  return (
    <div class="narration">
      <p class="narration-sentence">
        {view && (
          <Sentence
            parts={narrate(t.narration, view)}
            glossary={{ ...t.panels.glossary, ...t.methods[view.info.method].glossary }}
          />
        )}
      </p>
      <Announcement source={source} />
    </div>
  );
}

/** The same sentence for screen readers, which need far longer to say it than the eye to read it. */
function Announcement({ source }: { source: Source }) {
  const t = useStrings();
  const view = useSteadyView(source, RHYTHMS.speech);
  return (
    <p class="visually-hidden" aria-live="polite" aria-atomic="true">
      {view && plain(narrate(t.narration, view))}
    </p>
  );
}
