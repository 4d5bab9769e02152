import { type ReadonlySignal, signal } from "@preact/signals";
import { isLanguage, type Language, preferredLanguage } from "../i18n";
import { readLanguageKey, writeLanguageKey } from "./address";

/** In local storage, which unlike the database answers before the first paint. The key holds its version. */
const STORED = "quasipack.language.1";

export interface LanguageChoice {
  wanted: ReadonlySignal<Language>;
  choose(language: Language): void;
}

/** The address's language comes first, then the user's last choice, then the browser's. */
export function createLanguageChoice(): LanguageChoice {
  let forced = [readLanguageKey()].find(isLanguage);
  const wanted = signal(forced ?? recall() ?? preferredLanguage(navigator.languages));
  let chosen = false;

  // Links within the page name no language, and older entries of the history may name one since given up.
  addEventListener("hashchange", () => {
    if (!chosen) forced = [readLanguageKey(), forced].find(isLanguage);
    if (forced) wanted.value = forced;
    writeLanguageKey(forced ?? null);
  });

  function choose(language: Language) {
    chosen = true;
    forced &&= language;
    wanted.value = language;
    writeLanguageKey(forced ?? null);
    remember(language);
  }

  return { wanted, choose };
}

function recall(): Language | undefined {
  try {
    return [localStorage.getItem(STORED)].find(isLanguage);
  } catch {
    return undefined;
  }
}

function remember(language: Language): void {
  try {
    localStorage.setItem(STORED, language);
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
}
