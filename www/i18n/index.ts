import type { ComponentChildren } from "preact";
import { createContext, h } from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import type { en } from "./en";
import { type Language, otherLanguage } from "./language";

export { isLanguage, type Language, preferredLanguage } from "./language";

/** The shape that every language's catalogue must have. */
export type Strings = typeof en;

interface Wording {
  language: Language;
  strings: Strings;
}

const WordingContext = createContext<Wording | undefined>(undefined);

/** A reader downloads only their own language, while the engine loads. */
async function loadStrings(language: Language): Promise<Strings> {
  return language === "zh" ? (await import("./zh")).zh : (await import("./en")).en;
}

async function loadWording(language: Language): Promise<Wording> {
  return { language, strings: await loadStrings(language) };
}

interface Props {
  language: Language;
  /** Called when the language cannot be loaded. The one before it stays, or else the other one shows. */
  onFailure?: () => void;
  children: ComponentChildren;
}

/** Shows nothing until its first language is loaded. Later ones swap the words and keep all state. */
export function LanguageProvider({ language, onFailure, children }: Props) {
  const [wording, setWording] = useState<Wording>();
  useLayoutEffect(() => {
    if (language === wording?.language) return undefined;
    let wanted = true;
    void loadWording(language)
      .catch(() => {
        if (wanted) onFailure?.();
        return wording ?? loadWording(otherLanguage(language));
      })
      .then((loaded) => wanted && setWording(loaded));
    return () => {
      wanted = false;
    };
  }, [language]);
  return wording ? h(WordingContext.Provider, { value: wording }, children) : null;
}

function useWording(): Wording {
  const wording = useContext(WordingContext);
  if (!wording) throw new Error("Words need a LanguageProvider above them");
  return wording;
}

/** The language on show. */
export const useLanguage = (): Language => useWording().language;

export const useStrings = (): Strings => useWording().strings;

/** Picks from an on-demand feature's own strings, which stay out of the catalogue and so off the first screen. */
export function useWords<Words>(words: { en: Words; zh: NoInfer<Words> }): Words {
  return words[useLanguage()];
}
