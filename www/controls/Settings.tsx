import { useState } from "preact/hooks";
import type { Setting, SettingKey } from "#wasm/quasipack.js";
import { singleClick } from "../ui/singleClick";
import { settingsOf } from "./edits";
import { SettingRow, wordSetting } from "./SettingRow";
import { useSettingWords } from "./settingWords";
import type { ControlProps } from "./types";
import { useRunInfo } from "./useRunInfo";
import "./settings.css";

const BISECTION_KEYS: SettingKey[] = ["probe-steps", "tries", "warm-start"];

export function Settings({ player, editor }: ControlProps) {
  const t = useSettingWords();
  const info = useRunInfo(player);
  // Remounting the rows drops refused text too, which is in no setup.
  const [resets, setResets] = useState(0);
  if (!info) return null;
  const settings = settingsOf(player.catalogue.value, info.method);
  const ofBisection = settings.filter(({ key }) => BISECTION_KEYS.includes(key));
  const unlikePaper = settings.filter(({ default: ours, paper = ours }) => paper !== ours);
  const differences = t.differences(unlikePaper.map(({ key }) => wordSetting(t, info.method, key).name));

  async function reset() {
    if (Object.keys(editor.setup.value.settings).length > 0) await editor.change(() => ({ settings: {} }));
    setResets(resets + 1);
  }

  const row = (setting: Setting) => (
    <SettingRow
      key={`${info.method} ${setting.key} ${resets}`}
      setting={setting}
      info={info}
      editor={editor}
      footnote={setting.key === "as-printed" ? differences : undefined}
    />
  );

  return (
    <>
      <div class="settings-heading">
        <p class="note">{t.intro}</p>
        <button type="button" class="button" onClick={singleClick(reset)}>
          {t.reset}
        </button>
      </div>
      {settings.filter((setting) => !ofBisection.includes(setting)).map(row)}
      {ofBisection.length > 0 && (
        <div class="settings-group">
          <h2>{t.bisection}</h2>
          {info.radius !== undefined && <p>{t.bisectionIdle}</p>}
        </div>
      )}
      {ofBisection.map(row)}
    </>
  );
}
