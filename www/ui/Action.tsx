import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useStrings } from "../i18n";
import { Icon, type IconName } from "./Icon";
import "./action.css";

const CONFIRM_MILLISECONDS = 2500;

interface ActionProps {
  icon: IconName;
  name: string;
  note: string;
  /** What the user would miss in the result. */
  caveat?: string;
  disabled?: boolean;
  /** Returns a few words on what it did, or undefined if it failed. */
  onAct: () => Promise<string | undefined>;
}

/** A row of a menu. For a moment after it is used, its note says what happened. */
export function Action({ icon, name, note, caveat, disabled, onAct }: ActionProps) {
  const t = useStrings().share;
  const outcome = useSignal<{ text: string; done: boolean } | undefined>(undefined);
  useEffect(() => {
    if (!outcome.value?.done) return undefined;
    const timer = setTimeout(() => (outcome.value = undefined), CONFIRM_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [outcome.value]);

  async function act() {
    outcome.value = { text: t.working, done: false };
    const text = await onAct();
    outcome.value = { text: text ?? t.failed, done: text !== undefined };
  }

  return (
    <>
      <button type="button" class="share-action" disabled={disabled} onClick={act}>
        <Icon name={outcome.value?.done ? "check" : icon} />
        <b>{name}</b> <span class="note">{outcome.value?.text ?? note}</span>
        {caveat && <span class="note share-caveat"> {caveat}</span>}
      </button>
      <span class="visually-hidden" role="status">
        {outcome.value?.text}
      </span>
    </>
  );
}
