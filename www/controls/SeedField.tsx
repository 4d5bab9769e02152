import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { useHint } from "../ui/useHint";
import type { ControlProps } from "./types";
import { useField } from "./useDraft";
import "./seed.css";

export function SeedField({ player, editor }: ControlProps) {
  const t = useStrings().controls.seed;
  const send = (seed: string) => editor.change(() => ({ seed }));
  const { input, message } = useField(editor.setup.value.seed, send, { whole: true });
  const hint = useHint(t.hint);
  const freshHint = useHint(t.fresh);
  return (
    <div class="button seed">
      <label>
        <span class="muted" {...hint.trigger}>
          {t.label}
        </span>
        <input class="field" {...hint.trigger} {...input} style={{ "--digits": input.value.length }} />
      </label>
      <button
        type="button"
        aria-label={t.fresh}
        onClick={() => player.freshSeed().then(send)}
        {...freshHint.trigger}
      >
        <Icon name="dice" />
      </button>
      {message ?? hint.bubble}
      {freshHint.bubble}
    </div>
  );
}
