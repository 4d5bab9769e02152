import type { ComponentChildren } from "preact";
import { createContext, h } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { en } from "./en";
import type { Language } from "./language";

export { isLanguage, type Language, preferredLanguage } from "./language";

/** The shape that every language's catalogue must have. */
export type Strings = typeof en;

interface Wording {
  language: Language;
  strings: Strings;
}

const ENGLISH: Wording = { language: "en", strings: en };
const WordingContext = createContext(ENGLISH);

/** Only English comes with the page. */
export async function loadStrings(language: Language): Promise<Strings> {
  return language === "zh" ? (await import("./zh")).zh : en;
}

interface Props {
  language: Language;
  /** Called when the language cannot be loaded. The one before it stays, or else English shows. */
  onFailure?: () => void;
  children: ComponentChildren;
}

/** Shows nothing until its first language is loaded. Later ones swap the words and keep all state. */
export function LanguageProvider({ language, onFailure, children }: Props) {
  const [wording, setWording] = useState(language === "en" ? ENGLISH : undefined);
  useEffect(() => {
    if (language === wording?.language) return undefined;
    let wanted = true;
    loadStrings(language).then(
      (strings) => wanted && setWording({ language, strings }),
      () => {
        if (!wanted) return;
        setWording(wording ?? ENGLISH);
        onFailure?.();
      },
    );
    return () => {
      wanted = false;
    };
  }, [language]);
  return wording ? h(WordingContext.Provider, { value: wording }, children) : null;
}

/** The language on show. */
export const useLanguage = (): Language => useContext(WordingContext).language;

export const useStrings = (): Strings => useContext(WordingContext).strings;

/** Picks from an on-demand feature's own strings, which stay out of the catalogue and so off the first screen. */
export function useWords<Words>(words: { en: Words; zh: NoInfer<Words> }): Words {
  return words[useLanguage()];
}
