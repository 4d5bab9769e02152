import { useWords } from "../../i18n";
import { settings as en } from "./en";
import { settings as zh } from "./zh";

export type SettingWords = typeof en;

export const useSettingWords = (): SettingWords => useWords({ en, zh });
