import { useId } from "preact/hooks";
import { useStrings } from "../i18n";
import type { SetupEditor } from "./types";
import { useDraft } from "./useDraft";

interface Props {
  lists: { radii: string; masses: string };
  editor: SetupEditor;
  onDone: () => void;
}

/** Where users type their own radii and masses. */
export function ListsForm({ lists, editor, onDone }: Props) {
  const t = useStrings().controls.problem;
  const id = useId();
  const radii = useDraft(lists.radii);
  const masses = useDraft(lists.masses);

  async function submit(event: Event) {
    event.preventDefault();
    const problem = { kind: "lists", radii: radii.text.trim(), masses: masses.text.trim() } as const;
    const error = await editor.change(() => ({ problem }));
    const aboutMass = error?.place.kind === "item" && error.place.field === "mass";
    radii.setError(aboutMass ? undefined : error);
    masses.setError(aboutMass ? error : undefined);
    if (!error) onDone();
  }

  return (
    <form class="lists-form" onSubmit={submit}>
      <h2>{t.own}</h2>
      <label for={`${id}-radii`}>{t.radii}</label>
      <textarea id={`${id}-radii`} class="field" rows={3} {...radii.input} />
      {radii.message}
      <p class="note">{t.radiiNote}</p>
      <label for={`${id}-masses`}>{t.masses}</label>
      <textarea id={`${id}-masses`} class="field" rows={3} {...masses.input} />
      {masses.message}
      <p class="note">{t.massesNote}</p>
      <button type="submit" class="button primary">
        {t.pack}
      </button>
    </form>
  );
}
