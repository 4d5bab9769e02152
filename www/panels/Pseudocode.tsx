import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import { RHYTHMS, useSteadyView } from "./steady";
import "./panel.css";
import "./pseudocode.css";

export function Pseudocode({ source }: { source: Source }) {
  const t = useStrings();
  // In the narration's rhythm, so that the two always speak of the same step.
  const view = useSteadyView(source, RHYTHMS.prose);
  if (!view || view.frame.end) return null;
  return (
    <section class="pseudocode">
      <header class="panel-head">
        <h2>{t.panels.pseudocode.title}</h2>
      </header>
      <ol>
        {t.methods[view.info.method].lines.map((line, index) => (
          <li key={line} aria-current={index + 1 === view.frame.line ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
    </section>
  );
}
