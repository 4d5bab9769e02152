import type { ProblemSource } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { faultOf } from "../i18n/typedNumbers";
import { Segmented } from "../ui/Segmented";
import { singleClick } from "../ui/singleClick";
import { withBuiltIn } from "./edits";
import type { SetupEditor, Shape } from "./types";
import { useChoice, useDraft } from "./useDraft";

/** Twelve spheres touching a thirteenth: the best known case. */
const SUGGESTED = { shape: "spheres", count: "13" } as const;

/** The parts of a name such as `spheres-13`. */
export function readSeries(problem: ProblemSource): { shape: Shape; count: string } | undefined {
  const [shape, count] = problem.kind === "instance" ? problem.name.split("-") : [];
  return (shape === "discs" || shape === "spheres") && count ? { shape, count } : undefined;
}

/** Any number of unit discs or spheres. */
export function SeriesForm({ editor, onDone }: { editor: SetupEditor; onDone: () => void }) {
  const t = useStrings().controls.problem;
  const current = readSeries(editor.setup.value.problem) ?? SUGGESTED;
  const [shape, setShape] = useChoice<Shape>(current.shape);
  const count = useDraft(current.count, { whole: true });

  async function submit(event: Event) {
    event.preventDefault();
    const cause = faultOf(count.text, { min: 1, max: Infinity, whole: true });
    if (cause) return count.setError({ place: { kind: "items" }, cause });
    const error = await editor.change((setup) => withBuiltIn(setup, `${shape}-${Number(count.text)}`));
    count.setError(error);
    if (!error) onDone();
  }

  return (
    <form class="series-form" aria-label={t.equal} onSubmit={submit}>
      <h2>{t.equal}</h2>
      <input class="field" aria-label={t.count} {...count.input} />
      <Segmented label={t.shape} names={t.shapes} value={shape} onChoose={setShape} />
      <button type="submit" class="button primary" onClick={singleClick()}>
        {t.packEqual}
      </button>
      {count.message}
    </form>
  );
}
