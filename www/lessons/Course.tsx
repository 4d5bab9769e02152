import { useEffect, useRef } from "preact/hooks";
import type { ViewProps } from "../link/view";
import { Contents } from "./Contents";
import { LessonPage } from "./LessonPage";
import { Sitting } from "./parts/Sitting";
import { CONTENTS_LINK, SYLLABUS } from "./syllabus";
import "./course.css";

/** The contents, or the one lesson that the address names. */
export function Course({ assets, params, nav, memory }: ViewProps) {
  const name = params.value.get("lesson") ?? undefined;
  const entry = SYLLABUS.find((lesson) => lesson.name === name);
  const main = useRef<HTMLElement>(null);
  const place = `learn/scroll/${name}`;

  /** A reader who follows a link out of the course comes back to the same paragraph. */
  function keepPlace({ target }: Event) {
    if (target instanceof HTMLAnchorElement && !target.hash.startsWith(CONTENTS_LINK))
      memory.set(place, scrollY);
  }

  // Turning the page loads no document, so it has to do what a load would.
  useEffect(() => {
    scrollTo(0, Number(memory.get(place) ?? 0));
    memory.delete(place);
    main.current?.querySelector("h1")?.focus({ preventScroll: true });
  }, [name]);

  return (
    <div class="course">
      <header class="course-header">{nav}</header>
      <main ref={main} onClickCapture={keepPlace}>
        <Sitting key={name} name={entry?.name ?? ""} memory={memory}>
          {entry ? <LessonPage entry={entry} assets={assets} /> : <Contents missing={name} assets={assets} />}
        </Sitting>
      </main>
    </div>
  );
}
