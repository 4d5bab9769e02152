import { useWords } from "../../../i18n";
import type { Subject } from "../../../i18n/en/subject";
import { en } from "./en";
import { zh } from "./zh";

export const useInspectWords = (subject: Subject) => useWords({ en, zh })(subject);
