import { useEffect, useState } from "preact/hooks";
import { type Strings, useLanguage, useStrings, useWords } from "../i18n";
import { LANGUAGES } from "../i18n/language";
import { scoreOf, wordScore } from "../race/result";
import { singleClick } from "../ui/singleClick";
import { type Listed, listRecent } from "./keep/recent";
import type { Summary } from "./keep/shelf";
import type { Session } from "./session";
import { en } from "./words/en";
import { zh } from "./words/zh";
import "./recent.css";

const DIGITS = 7;

interface Props {
  session: Session;
  onDone: () => void;
}

/** The problems that this browser keeps, each with its latest run and, folded, those before. */
export function Recent({ session, onDone }: Props) {
  const t = useStrings();
  const words = useWords({ en, zh });
  const [problems, setProblems] = useState<Listed[][]>();
  useEffect(() => void listRecent(session.shelf, session.id).then(setProblems), [session]);
  if (!problems) return null;
  if (problems.length === 0) return <p class="recent note">{words.none}</p>;

  const open = ({ id }: Listed) => session.openRecent(id).then(onDone);
  const row = ([latest, ...earlier]: Listed[]) =>
    latest && (
      <li key={latest.id}>
        <Run card={latest} title={wordProblem(t, latest.summary)} onOpen={open} />
        {earlier.length > 0 && (
          <details>
            <summary>{words.earlier(earlier.length)}</summary>
            {earlier.map((card) => (
              <Run key={card.id} card={card} onOpen={open} />
            ))}
          </details>
        )}
      </li>
    );
  return <ul class="recent">{problems.map(row)}</ul>;
}

function Run({ card, title, onOpen }: { card: Listed; title?: string; onOpen: (card: Listed) => void }) {
  const t = useStrings();
  const words = useWords({ en, zh });
  const { method, seed, edits, furthest, found, raced } = card.summary;
  const best = Math.min(
    found ? scoreOf({ ...found, radius: found.radius ?? Infinity }) : Infinity,
    raced ?? Infinity,
  );
  const facts = [
    Object.entries(t.methods).find(([key]) => key === method)?.[1].name ?? method,
    words.seed(seed),
    edits > 0 && words.edits(edits),
    furthest > 0 && words.steps(furthest),
    best < Infinity && words.best(wordScore(t, best, DIGITS, found?.sized ?? {})),
  ];
  const when = new Date(card.savedAt);
  const isToday = when.toDateString() === new Date().toDateString();
  const style = isToday ? ({ timeStyle: "short" } as const) : ({ dateStyle: "medium" } as const);

  function follow(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onOpen(card);
  }

  return (
    <a href={card.address} onClick={singleClick(follow)}>
      {title && <b>{title}</b>}
      <span class="note">{facts.filter(Boolean).join(" · ")}</span>
      <time class="note" dateTime={when.toISOString()}>
        {when.toLocaleString(LANGUAGES[useLanguage()].tag, style)}
      </time>
    </a>
  );
}

function wordProblem({ controls: { problem: t } }: Strings, { kind, name, found }: Summary): string {
  const title = kind === "instance" ? t.printedName(name) : name;
  if (!found) return title || t.label;
  return title ? t.instanceSummary(found.items, found.dim, title) : t.ownSummary(found.items, found.dim);
}
