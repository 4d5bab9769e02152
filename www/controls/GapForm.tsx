import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import type { SetupEditor } from "./types";
import { useDraft } from "./useDraft";

interface Props {
  editor: SetupEditor;
  which: "gap" | "wallGap";
  unit: string;
  onDone: () => void;
}

/** The clearance between the items of the running problem, or at its wall. */
export function GapForm({ editor, which, unit, onDone }: Props) {
  const t = useStrings().controls.gap;
  const draft = useDraft(editor.setup.value[which] ?? "");

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(() => ({ [which]: draft.text || undefined }));
    draft.setError(error);
    if (!error) onDone();
  }

  return (
    <form class="gap-form" onSubmit={submit}>
      <div class="fit-row">
        <label>
          <b>{which === "gap" ? t.label : t.wall}</b> <input class="field" placeholder="0" {...draft.input} />{" "}
          {unit}
        </label>
        <button type="submit" class="button" onClick={singleClick()}>
          {t.set}
        </button>
      </div>
      {draft.message}
    </form>
  );
}
