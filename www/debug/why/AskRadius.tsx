import { useComputed } from "@preact/signals";
import type { RunInfo, Setup } from "#wasm/quasipack.js";
import { DraftField } from "../../controls/DraftField";
import { NO_CONTAINER } from "../../controls/edits";
import { radiusOf, sizeFields } from "../../controls/goalFields";
import type { ControlProps, SetupEditor } from "../../controls/types";
import { useDraft } from "../../controls/useDraft";
import { useRunInfo } from "../../controls/useRunInfo";
import { useStrings } from "../../i18n";
import { sizing } from "../../i18n/sizes";
import type { View } from "../../player/types";

const showsGivenLayout = (view: View | undefined) =>
  view?.info.given !== undefined && !view.info.trace && view.frame.step === 0;

/** A goal puts a given layout into that container. */
export function AskRadius({ player, editor }: ControlProps) {
  const info = useRunInfo(player);
  const isOffered = useComputed(() => showsGivenLayout(player.view.value)).value;
  return isOffered && info ? <Form editor={editor} info={info} /> : null;
}

function Form({ editor, info }: { editor: SetupEditor; info: RunInfo }) {
  const { why, controls } = useStrings();
  const kind = sizing(info);
  const names = kind === "sides" ? controls.goal.sides.slice(0, info.dim) : [why.ask[kind]];
  const [width = "", height = "", depth = ""] = sizeFields(editor.setup.value, info);
  const drafts = [useDraft(width), useDraft(height), useDraft(depth)].slice(0, names.length);

  /** Blank fields ask for the least container of the same shape. */
  function goal({ aspect, box }: Setup): Partial<Setup> {
    const typed = drafts.map(({ text }) => text.trim());
    if (!typed.some(Boolean)) return { ...NO_CONTAINER, aspect: aspect ?? box };
    return kind === "sides" ? { ...NO_CONTAINER, box: typed } : { radius: radiusOf(typed[0] ?? "", info) };
  }

  async function submit(event: Event) {
    event.preventDefault();
    const error = await editor.change(goal);
    const atFault = drafts.find(({ text }) => !(Number(text) > 0)) ?? drafts[0];
    for (const draft of drafts) draft.setError(draft === atFault ? error : undefined);
  }

  return (
    <form class="why-part" onSubmit={submit}>
      <h2>{why.ask.title}</h2>
      <div class="draft-fields">
        {drafts.map((draft, side) => (
          <DraftField key={names[side]} label={names[side] ?? ""} draft={draft} />
        ))}
        <button type="submit" class="button">
          {why.ask.submit}
        </button>
      </div>
    </form>
  );
}
