import { useWords } from "../../i18n";
import { en } from "./en";
import { zh } from "./zh";

export const useShowWords = () => useWords({ en, zh });
