import { useWords } from "../../i18n";
import { en } from "./en";
import { zh } from "./zh";

export type Words = typeof en;

export const useCompareWords = (): Words => useWords({ en, zh });
