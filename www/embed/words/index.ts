import { useWords } from "../../i18n";
import type { Fault } from "../embedding";
import { en } from "./en";
import { zh } from "./zh";

export const useEmbedWords = () => useWords({ en, zh });

export function wordFault(words: typeof en, fault: Fault): string {
  if (fault.kind === "badValue") return words.badValue(fault.key, fault.text, fault.choices);
  return fault.kind === "badKey" ? words.badKey(fault.key) : words.faults[fault.kind];
}
