import { useStrings } from "../i18n";
import { singleClick } from "../ui/singleClick";
import type { SetupEditor } from "./types";
import { showRefusal, useDraft } from "./useDraft";

interface Props {
  editor: SetupEditor;
  unit: string;
  onDone: () => void;
}

/** The clearances between items and at the wall. One form sends both, so that neither stays typed but unset. */
export function GapForm({ editor, unit, onDone }: Props) {
  const t = useStrings().controls.gap;
  const gap = useDraft(editor.setup.value.gap ?? "");
  const wall = useDraft(editor.setup.value.wallGap ?? "");

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(() => ({
      gap: gap.text || undefined,
      wallGap: wall.text || undefined,
    }));
    showRefusal(error, { gap, wall }, (place) =>
      place.kind === "option" && place.name === "wallGap" ? "wall" : "gap",
    );
    if (!error) onDone();
  }

  return (
    <form class="gap-form" onSubmit={submit}>
      {[gap, wall].map((draft) => (
        <div key={draft === gap}>
          <div class="fit-row">
            <label>
              <b>{draft === gap ? t.label : t.wall}</b>{" "}
              <input class="field" placeholder="0" {...draft.input} /> {unit}
            </label>
            <button type="submit" class="button" onClick={singleClick()}>
              {t.set}
            </button>
          </div>
          {draft.message}
        </div>
      ))}
    </form>
  );
}
