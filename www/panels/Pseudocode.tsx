import { useStrings } from "../i18n";
import type { Source } from "../player/types";
import { Term } from "../ui/Term";
import { RHYTHMS, useSteadyView } from "./steady";
import { useWords } from "./words";
import "./panel.css";
import "./pseudocode.css";

export function Pseudocode({ source }: { source: Source }) {
  const say = useStrings().panels.pseudocode;
  // In the narration's rhythm, so that the two always speak of the same step.
  const view = useSteadyView(source, RHYTHMS.prose);
  const { lines, stages, glossary } = useWords(view?.info);
  if (!view || view.frame.end) return null;
  return (
    <section class="pseudocode">
      <header class="panel-head">
        <h2>{say.title}</h2>
        <span class="stages">
          {stages.map(({ name, concept, phases }) => (
            <span key={name} aria-current={phases.includes(view.frame.phase) ? "true" : undefined}>
              <Term hint={glossary[concept]}>{name}</Term>
            </span>
          ))}
        </span>
      </header>
      <ol>
        {lines.map((line, index) => (
          <li key={line} aria-current={index + 1 === view.frame.line ? "step" : undefined}>
            {line}
          </li>
        ))}
      </ol>
    </section>
  );
}
