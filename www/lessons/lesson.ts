import type { ComponentType } from "preact";
import type { EngineAssets } from "../engine/protocol";
import type { Language } from "../i18n";

export type Paper = "ls" | "qpcfa" | "qpas" | "tsh";

export interface Heading {
  title: string;
  /** One sentence, for the contents and under the title. */
  summary: string;
}

export interface LessonProps {
  assets: EngineAssets;
}

/** What `content/NN-name/index.tsx` exports as `lesson`. */
export interface Lesson {
  words: Record<Language, Heading>;
  /** Where its ideas come from. */
  papers: Paper[];
  /** Renders one `Figure` and then one `Prose`. */
  Body: ComponentType<LessonProps>;
}
