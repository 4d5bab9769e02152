import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { ViewProps } from "../link/view";
import { Contents } from "./Contents";
import { LessonPage } from "./LessonPage";
import { Sitting } from "./parts/Sitting";
import { CONTENTS_LINK, SYLLABUS } from "./syllabus";
import "./course.css";

/** How far each lesson was scrolled when the reader left the course. */
const places = new Map<string | undefined, number>();

/** The contents, or the one lesson that the address names. */
export function Course({ assets, params, nav, remember }: ViewProps) {
  const name = params.value.get("lesson") ?? undefined;
  const entry = SYLLABUS.find((lesson) => lesson.name === name);
  const main = useRef<HTMLElement>(null);

  /** A reader who follows a link out of the course comes back to the same paragraph. */
  function keepPlace({ target }: Event) {
    if (target instanceof HTMLAnchorElement && !target.hash.startsWith(CONTENTS_LINK))
      places.set(name, scrollY);
  }

  // Turning the page loads no document, so it has to do what a load would.
  useEffect(() => {
    scrollTo(0, places.get(name) ?? 0);
    places.delete(name);
    main.current?.querySelector("h1")?.focus({ preventScroll: true });
  }, [name]);

  useLayoutEffect(() => {
    if (entry || !name) remember(params.value, []);
  }, [name]);

  return (
    <div class="course">
      <header class="course-header">{nav}</header>
      <main ref={main} onClickCapture={keepPlace}>
        <Sitting key={name} name={entry?.name ?? ""}>
          {entry ? <LessonPage entry={entry} assets={assets} /> : <Contents missing={name} assets={assets} />}
        </Sitting>
      </main>
    </div>
  );
}
