import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import type { SetupEditor } from "./types";
import { useDraft } from "./useDraft";

/** The clearance between the items of the running problem. */
export function GapForm({ editor, unit, onDone }: { editor: SetupEditor; unit: string; onDone: () => void }) {
  const t = useStrings().controls.gap;
  const draft = useDraft(editor.setup.value.gap ?? "");

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(() => ({ gap: draft.text || undefined }));
    draft.setError(error);
    if (!error) onDone();
  }

  return (
    <form class="gap-form" onSubmit={submit}>
      <div class="fit-row">
        <label>
          <b>{t.label}</b> <input class="field" placeholder="0" {...draft.input} /> {unit}
        </label>
        <button type="submit" class="button" onClick={singleClick()}>
          {t.set}
        </button>
      </div>
      {draft.message}
      <p class="note">{t.note}</p>
    </form>
  );
}
