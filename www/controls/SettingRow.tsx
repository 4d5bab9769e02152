import { useId } from "preact/hooks";
import type { Method, RunInfo, Setting, SettingKey } from "#wasm/quasipack.js";
import { type SettingWords, useSettingWords } from "./settingWords";
import type { SetupEditor } from "./types";
import { useField } from "./useDraft";

interface Props {
  setting: Setting;
  info: RunInfo;
  editor: SetupEditor;
  /** Takes the place of the note on where the default comes from. */
  footnote: string | undefined;
}

export function SettingRow({ setting, info, editor, footnote }: Props) {
  const t = useSettingWords();
  const id = useId();
  const { name, about } = wordSetting(t, info.method, setting.key);
  const changed = editor.setup.value.settings[setting.key];
  const value = changed ?? asText(setting, info.settings[setting.key] ?? setting.default);
  const send = (text: string) => changeSetting(editor, setting, text, baseText(setting, info));
  const { input, message } = useField(value, send, { whole: setting.range.kind === "whole" });
  return (
    <div class="setting" data-setting={setting.key}>
      <label for={id}>{name}</label>
      {changed !== undefined && <span class="setting-changed">{t.changed}</span>}
      {setting.range.kind === "switch" ? (
        <input
          id={id}
          type="checkbox"
          checked={value.trim() === "true"}
          onChange={({ currentTarget }) => send(String(currentTarget.checked))}
        />
      ) : (
        <input id={id} class="field" {...input} />
      )}
      {message}
      <p class="note">{about}</p>
      <p class="note setting-origin">{footnote ?? wordOrigin(t, setting)}</p>
    </div>
  );
}

export function wordSetting(t: SettingWords, method: Method, key: SettingKey) {
  return t.byMethod[method]?.[key] ?? t.each[key];
}

/** A setup holds only the settings that differ from their base. */
function changeSetting(editor: SetupEditor, { key }: Setting, text: string, base: string) {
  return editor.change(({ settings: { [key]: _replaced, ...others } }) => ({
    settings: text === base ? others : { ...others, [key]: text },
  }));
}

/** The value that a setting has when the user leaves it alone. */
function baseText(setting: Setting, info: RunInfo): string {
  const printed = info.settings["as-printed"] ? setting.paper : undefined;
  return asText(setting, printed ?? setting.default);
}

function asText({ range }: Setting, value: number): string {
  return String(range.kind === "switch" ? value !== 0 : value);
}

function wordOrigin(t: SettingWords, { range, default: ours, paper }: Setting): string {
  const word = (value: number) => (range.kind === "switch" ? (value ? t.on : t.off) : String(value));
  if (paper === undefined) return t.oursOnly(word(ours));
  return paper === ours ? t.asInPaper(word(ours)) : t.unlikePaper(word(ours), word(paper));
}
