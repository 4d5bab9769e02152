import type { Glossary, Part, Rich } from "../i18n/rich";
import { Term } from "../ui/Term";
import { Unbroken } from "../ui/Unbroken";
import "./sentence.css";

/** A sentence whose terms are coloured as on the stage, and explain themselves. */
export function Sentence({ parts, glossary }: { parts: Rich; glossary: Glossary }) {
  function render({ text, strong, concept }: Part) {
    const words = strong ? <strong>{text}</strong> : <Unbroken text={text} />;
    if (!concept) return words;
    return (
      <span key={concept} class="concept" data-concept={concept}>
        <Term hint={glossary[concept]}>{words}</Term>
      </span>
    );
  }
  return <>{parts.map(render)}</>;
}
