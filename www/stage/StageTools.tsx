import type { Signal } from "@preact/signals";
import { useStrings } from "../i18n";
import type { Staging } from "./staging";

const LENS = "M7 1.2a5.8 5.8 0 1 0 0 11.6a5.8 5.8 0 0 0 0-11.6M11.2 11.2L15 15M7 4q2.6 3 0 6q-2.6-3 0-6";
const MOVE = "M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2";

export function StageTools({ staging, hasEditor }: { staging: Staging; hasEditor: boolean }) {
  const t = useStrings().stage;
  const { magnify, editing } = staging.focus;
  return (
    <>
      {hasEditor && staging.editable.value && <Toggle name={t.edit} icon={MOVE} on={editing} />}
      <Toggle name={t.magnify} icon={LENS} on={magnify} />
    </>
  );
}

function Toggle({ name, icon, on }: { name: string; icon: string; on: Signal<boolean> }) {
  const toggle = () => {
    on.value = !on.value;
  };
  return (
    <button type="button" aria-label={name} title={name} aria-pressed={on.value} onClick={toggle}>
      <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
