import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import type { SetupEditor } from "./types";
import { useDraft } from "./useDraft";

/** The most steps that a run may take, whatever its goal. */
export function StepsForm({ editor, onDone }: { editor: SetupEditor; onDone: () => void }) {
  const t = useStrings().controls.goal;
  const draft = useDraft(editor.setup.value.steps ?? "", { whole: true });

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(() => ({ steps: draft.text || undefined }));
    draft.setError(error);
    if (!error) onDone();
  }

  return (
    <form class="steps-form" onSubmit={submit}>
      <div class="fit-row">
        <label>
          <b>{t.steps}</b> <input class="field" {...draft.input} />
        </label>
        <button type="submit" class="button" onClick={singleClick()}>
          {t.setSteps}
        </button>
      </div>
      {draft.message}
      <p class="note">{t.stepsNote}</p>
    </form>
  );
}
