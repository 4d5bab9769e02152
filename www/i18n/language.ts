export type Language = "en" | "zh";

/** Each language's name for itself, and its value for the `lang` attribute. */
export const LANGUAGES: Record<Language, { name: string; tag: string }> = {
  en: { name: "English", tag: "en" },
  zh: { name: "中文", tag: "zh-Hans" },
};

export const isLanguage = (text: unknown): text is Language => text === "en" || text === "zh";

export const otherLanguage = (language: Language): Language => (language === "en" ? "zh" : "en");

/** The first of these tags, such as `navigator.languages`, that we speak. English if there is none. */
export function preferredLanguage(tags: readonly string[]): Language {
  return tags.map((tag) => tag.toLowerCase().split(/[-_.@]/)[0]).find(isLanguage) ?? "en";
}
