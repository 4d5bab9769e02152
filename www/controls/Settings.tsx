import { useId, useState } from "preact/hooks";
import type { InputError, Setting } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import type { ControlProps, SetupEditor } from "./types";
import { useField } from "./useDraft";
import "./settings.css";

export function Settings({ player, editor }: ControlProps) {
  const t = useStrings().settings;
  const { method } = editor.setup.value;
  const settings = player.catalogue.value?.methods.find((info) => info.method === method)?.settings;
  // Remounting the rows drops refused text too, which is in no setup.
  const [resets, setResets] = useState(0);

  async function reset() {
    if (Object.keys(editor.setup.value.settings).length > 0) await editor.change(() => ({ settings: {} }));
    setResets(resets + 1);
  }

  return (
    <>
      <div class="settings-heading">
        <p class="note">{t.intro}</p>
        <button type="button" class="button" onClick={reset}>
          {t.reset}
        </button>
      </div>
      {settings?.map((setting) => (
        <SettingRow key={`${setting.key} ${resets}`} setting={setting} editor={editor} />
      ))}
    </>
  );
}

function SettingRow({ setting, editor }: { setting: Setting; editor: SetupEditor }) {
  const t = useStrings().settings;
  const id = useId();
  const changed = editor.setup.value.settings[setting.key];
  const value = changed ?? defaultText(setting);
  const send = (text: string) => changeSetting(editor, setting, text);
  const { input, message } = useField(value, send);
  return (
    <div class="setting">
      <label for={id}>{t.each[setting.key].name}</label>
      {changed !== undefined && <span class="setting-changed">{t.changed}</span>}
      {setting.range.kind === "switch" ? (
        <input
          id={id}
          type="checkbox"
          checked={value.trim() === "true"}
          onChange={({ currentTarget }) => send(String(currentTarget.checked))}
        />
      ) : (
        <input id={id} class="field" inputMode="decimal" {...input} />
      )}
      {message}
      <p class="note">{t.each[setting.key].about}</p>
      <p class="note setting-origin">{wordOrigin(t, setting)}</p>
    </div>
  );
}

/** A setup holds only the settings that differ from their defaults. */
function changeSetting(editor: SetupEditor, setting: Setting, text: string): Promise<InputError | undefined> {
  return editor.change(({ settings: { [setting.key]: _replaced, ...others } }) => ({
    settings: text === defaultText(setting) ? others : { ...others, [setting.key]: text },
  }));
}

function defaultText(setting: Setting): string {
  return String(setting.range.kind === "switch" ? setting.default !== 0 : setting.default);
}

function wordOrigin(t: Strings["settings"], { range, default: ours, paper }: Setting): string {
  const word = (value: number) => (range.kind === "switch" ? (value ? t.on : t.off) : String(value));
  if (paper === undefined) return t.oursOnly(word(ours));
  return paper === ours ? t.asInPaper(word(ours)) : t.unlikePaper(word(ours), word(paper));
}
