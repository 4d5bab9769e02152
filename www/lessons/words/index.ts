import { useWords } from "../../i18n";
import { en } from "./en";
import { zh } from "./zh";

/** The words of the frame and of the parts that lessons share. */
export const useCourseWords = () => useWords({ en, zh });
