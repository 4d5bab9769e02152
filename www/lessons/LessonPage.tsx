import { useLanguage } from "../i18n";
import { singleClick } from "../ui/singleClick";
import { Credits } from "./Credits";
import type { LessonProps } from "./lesson";
import { CONTENTS_LINK, type Entry, linkTo, SYLLABUS } from "./syllabus";
import { useCourseWords } from "./words";

export function LessonPage({ entry, assets }: LessonProps & { entry: Entry }) {
  const t = useCourseWords();
  const { name, number, words, papers, Body } = entry;
  const { title, summary } = words[useLanguage()];
  const [previous, next] = [SYLLABUS[number - 2], SYLLABUS[number]];
  return (
    <article class="lesson" data-lesson={name}>
      <header>
        <p class="lesson-place">
          <a href={CONTENTS_LINK}>{t.contents}</a>
          {t.place(number, SYLLABUS.length)}
        </p>
        <h1 tabIndex={-1}>{title}</h1>
        <p class="lede">{summary}</p>
      </header>
      <Body assets={assets} />
      <footer>
        <nav class="lesson-turn" aria-label={t.lessons}>
          {previous && <Turn rel="prev" label={t.previous} to={previous} />}
          {next ? (
            <Turn rel="next" label={t.next} to={next} />
          ) : (
            <a rel="next" href={CONTENTS_LINK}>
              <span>{t.end}</span>
              <b>{t.contents}</b>
            </a>
          )}
        </nav>
        <Credits papers={papers} />
      </footer>
    </article>
  );
}

function Turn({ rel, label, to }: { rel: string; label: string; to: Entry }) {
  return (
    <a rel={rel} href={linkTo(to)} onClick={singleClick()}>
      <span>{label}</span>
      <b>{to.words[useLanguage()].title}</b>
    </a>
  );
}
