import { useLanguage } from "../i18n";
import { Cover } from "./Cover";
import { Credits } from "./Credits";
import type { LessonProps } from "./lesson";
import { linkTo, SYLLABUS } from "./syllabus";
import { useCourseWords } from "./words";
import "./contents.css";

const MINUTES_EACH = 2;

/** `missing` is a lesson that the address names and the course lacks. */
export function Contents({ missing, assets }: LessonProps & { missing: string | undefined }) {
  const t = useCourseWords();
  const language = useLanguage();
  const [first] = SYLLABUS;
  return (
    <div class="contents">
      <header>
        {missing !== undefined && <p role="alert">{t.missing(missing.slice(0, 40))}</p>}
        <h1 tabIndex={-1}>{t.title}</h1>
        <p class="lede">{t.lede}</p>
        <p class="contents-start">
          {first && (
            <a class="button primary" href={linkTo(first)}>
              {t.begin}
            </a>
          )}
          {t.length(SYLLABUS.length, MINUTES_EACH * SYLLABUS.length)}
        </p>
      </header>
      <Cover assets={assets} />
      <ol aria-label={t.contents}>
        {SYLLABUS.map((entry) => (
          <li key={entry.name}>
            <a href={linkTo(entry)}>
              <span class="contents-number">{entry.number}</span>
              <b>{entry.words[language].title}</b>
              <span>{entry.words[language].summary}</span>
            </a>
          </li>
        ))}
      </ol>
      <Credits papers={["ls", "tsh", "qpcfa", "qpas"]} />
    </div>
  );
}
