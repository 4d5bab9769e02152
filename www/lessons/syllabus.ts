import type { Lesson } from "./lesson";

export interface Entry extends Lesson {
  /** Its folder's name without the number. Links hold it, so it must never change. */
  name: string;
  number: number;
}

const modules = import.meta.glob<Lesson>("./content/*/index.tsx", { eager: true, import: "lesson" });

/** Every lesson, in the order of the folders' names. */
export const SYLLABUS: Entry[] = Object.entries(modules)
  .sort(([a], [b]) => a.localeCompare(b, "en"))
  .map(([path, lesson], index) => ({
    ...lesson,
    name: path.replace(/^\.\/content\/\d+-|\/index\.tsx$/g, ""),
    number: index + 1,
  }));

export const CONTENTS_LINK = "#view=learn&v=1";
export const linkTo = ({ name }: Entry) => `${CONTENTS_LINK}&lesson=${name}`;
