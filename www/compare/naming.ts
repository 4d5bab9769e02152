import type { Method, SettingKey } from "#wasm/quasipack.js";
import { wordSetting } from "../controls/SettingRow";
import { useSettingWords } from "../controls/settingWords";
import { useStrings } from "../i18n";
import type { Variant } from "./comparison";
import { useCompareWords } from "./words";

/** Names lanes by what sets them apart. A link may hold methods and settings that we do not know. */
export function useNames(variants: Variant[]) {
  const { methods } = useStrings();
  const words = useSettingWords();
  const t = useCompareWords().lane;
  const isMethod = (name: string): name is Method => Object.hasOwn(methods, name);
  const isSetting = (key: string): key is SettingKey => Object.hasOwn(words.each, key);
  const isCommon = ([key, text]: [string, string]) =>
    variants.every(({ settings }) => settings[key] === text);

  function nameSetting(method: string, key: string, text: string): string {
    if (key === "action-spaces" && text === "false") return t.randomPoints;
    if (key === "tabu-length" && text === "0") return t.noTabu;
    const name = isMethod(method) && isSetting(key) ? wordSetting(words, method, key).name : key;
    return t.setting(name, text === "true" ? words.on : text === "false" ? words.off : text);
  }

  const nameSettings = ({ method, settings }: Variant, common: boolean) =>
    Object.entries(settings)
      .filter((entry) => isCommon(entry) === common)
      .map(([key, text]) => nameSetting(method, key, text));

  return {
    of(variant: Variant): string {
      const { method } = variant;
      return [isMethod(method) ? methods[method].name : method, ...nameSettings(variant, false)].join(" · ");
    },
    /** The changed settings that all lanes have. */
    common: variants[0] ? nameSettings(variants[0], true) : [],
  };
}
