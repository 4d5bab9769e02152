import { useStrings } from "../i18n";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player, Source } from "../player/types";
import { Term } from "../ui/Term";
import { has, toggled } from "./breakpoints";
import { useRunWords } from "./words";
import "./go-there.css";
import "./panel.css";
import "./pseudocode.css";

type Breakpoints = Player["breakpoints"];

export function Pseudocode({ source, breakpoints }: { source: Source; breakpoints?: Breakpoints }) {
  const say = useStrings().panels.pseudocode;
  // In the narration's rhythm, so that the two always speak of the same step.
  const view = useSteadyView(source, RHYTHMS.prose);
  const { lines, stages, glossary } = useRunWords(view?.info);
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
            {breakpoints ? <Breakable line={index + 1} text={line} breakpoints={breakpoints} /> : line}
          </li>
        ))}
      </ol>
    </section>
  );
}

function Breakable({ line, text, breakpoints }: { line: number; text: string; breakpoints: Breakpoints }) {
  return (
    <button
      type="button"
      class="go-there"
      title={useStrings().time.breaks.line(line)}
      aria-pressed={has(breakpoints.value, { line })}
      onClick={() => (breakpoints.value = toggled(breakpoints.value, { line }))}
    >
      {text}
    </button>
  );
}
