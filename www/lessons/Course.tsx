import { useEffect, useRef } from "preact/hooks";
import type { ViewProps } from "../link/view";
import { Contents } from "./Contents";
import { LessonPage } from "./LessonPage";
import { SYLLABUS } from "./syllabus";
import "./course.css";

/** The contents, or the one lesson that the address names. */
export function Course({ assets, params, nav }: ViewProps) {
  const name = params.value.get("lesson") ?? undefined;
  const entry = SYLLABUS.find((lesson) => lesson.name === name);
  const main = useRef<HTMLElement>(null);

  // Turning the page loads no document, so it has to do what a load would.
  useEffect(() => {
    scrollTo(0, 0);
    main.current?.querySelector("h1")?.focus({ preventScroll: true });
  }, [name]);

  return (
    <div class="course">
      <header class="course-header">{nav}</header>
      <main ref={main}>
        {entry ? <LessonPage key={name} entry={entry} assets={assets} /> : <Contents missing={name} />}
      </main>
    </div>
  );
}
