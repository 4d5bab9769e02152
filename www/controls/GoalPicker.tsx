import { useStrings } from "../i18n";
import { withUnit } from "../i18n/numbers";
import { Icon } from "../ui/Icon";
import { Choice, Picker } from "../ui/Picker";
import { singleClick } from "../ui/singleClick";
import { StepsForm } from "./StepsForm";
import type { ControlProps, SetupEditor } from "./types";
import { useDraft } from "./useDraft";
import { useRunInfo } from "./useRunInfo";
import "./pickers.css";

interface Props extends ControlProps {
  limitsSteps?: boolean;
  /** Called once a radius has been taken. */
  onTry?: () => void;
}

export function GoalPicker({ player, editor, limitsSteps = true, onTry }: Props) {
  const t = useStrings().controls.goal;
  const { radius, steps } = editor.setup.value;
  const unit = useRunInfo(player)?.units.length ?? "";
  const goal = radius === undefined ? t.smallest : t.fitSummary(withUnit(radius, unit));
  const minimise = () => editor.change(() => ({ radius: undefined }));
  return (
    <Picker label={t.label} value={steps === undefined ? goal : t.limited(goal, Number(steps))}>
      {(close) => (
        <div class="goal-picker">
          <Choice chosen={radius === undefined} onChoose={() => minimise().then(close)}>
            <b>{t.smallest}</b>
            <span class="note">{t.smallestNote}</span>
          </Choice>
          <FitForm
            editor={editor}
            unit={unit}
            onDone={() => {
              close();
              onTry?.();
            }}
          />
          {limitsSteps && <StepsForm editor={editor} onDone={close} />}
        </div>
      )}
    </Picker>
  );
}

function FitForm({ editor, unit, onDone }: { editor: SetupEditor; unit: string; onDone: () => void }) {
  const t = useStrings().controls.goal;
  const { radius } = editor.setup.value;
  const draft = useDraft(radius ?? "");

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(() => ({ radius: draft.text }));
    draft.setError(error);
    if (!error) onDone();
  }

  return (
    <form class="choice fit-form" aria-current={radius !== undefined} onSubmit={submit}>
      <Icon name="check" />
      <b>{t.fit}</b>
      <p class="note">{t.fitNote}</p>
      <div class="fit-row">
        <label>
          {t.radius} <input class="field" {...draft.input} />
        </label>
        {unit}
        <button type="submit" class="button primary" onClick={singleClick()}>
          {t.tryIt}
        </button>
      </div>
      {draft.message}
    </form>
  );
}
