import { useId } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { Segmented } from "../ui/Segmented";
import type { SetupEditor, Shape } from "./types";
import { showRefusal, useChoice, useDraft } from "./useDraft";

interface Props {
  lists: { radii: string; masses: string };
  shape: Shape;
  editor: SetupEditor;
  onDone: () => void;
}

/** Where users type their own radii and masses. */
export function ListsForm({ lists, shape: currentShape, editor, onDone }: Props) {
  const t = useStrings().controls.problem;
  const id = useId();
  const [shape, setShape] = useChoice(currentShape);
  const radii = useDraft(lists.radii);
  const masses = useDraft(lists.masses);

  async function submit(event: Event) {
    event.preventDefault();
    const problem = { kind: "lists", radii: radii.text.trim(), masses: masses.text.trim() } as const;
    const error = await editor.change((setup) => ({
      problem,
      dim: shape === "spheres" ? "3" : undefined,
      ...(problem.masses !== lists.masses && heedListedMasses(setup)),
    }));
    showRefusal(error, { radii, masses }, (place) =>
      place.kind === "item" && place.field === "mass" ? "masses" : "radii",
    );
    if (!error) onDone();
  }

  return (
    <form class="lists-form" aria-label={t.own} onSubmit={submit}>
      <h2>{t.own}</h2>
      <Segmented label={t.shape} names={t.shapes} value={shape} onChoose={setShape} />
      <label for={`${id}-radii`}>{t.radii}</label>
      <textarea id={`${id}-radii`} class="field" rows={3} {...radii.input} />
      {radii.message}
      <p class="note">{t.radiiNote}</p>
      <label for={`${id}-masses`}>{t.masses}</label>
      <textarea id={`${id}-masses`} class="field" rows={3} {...masses.input} />
      {masses.message}
      <p class="note">{t.massesNote}</p>
      <button type="submit" class="button primary">
        {t.pack[shape]}
      </button>
    </form>
  );
}

/** Masses that the user has just typed outrank an earlier choice that would ignore them. */
function heedListedMasses({ balance }: Setup): Partial<Setup> {
  return { mass: undefined, balance: balance?.kind === "off" ? undefined : balance };
}
