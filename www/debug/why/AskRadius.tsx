import { useComputed } from "@preact/signals";
import { DraftField } from "../../controls/DraftField";
import type { ControlProps } from "../../controls/types";
import { useDraft } from "../../controls/useDraft";
import { useStrings } from "../../i18n";
import type { View } from "../../player/types";

const showsGivenLayout = (view: View | undefined) =>
  view?.info.given !== undefined && !view.info.trace && view.frame.step === 0;

/** A goal radius puts a given layout into that container. */
export function AskRadius({ player, editor }: ControlProps) {
  const t = useStrings().why.ask;
  const draft = useDraft(editor.setup.value.radius ?? "");
  if (!useComputed(() => showsGivenLayout(player.view.value)).value) return null;

  async function submit(event: Event) {
    event.preventDefault();
    draft.setError(await editor.change(() => ({ radius: draft.text.trim() || undefined })));
  }

  return (
    <form class="why-part" onSubmit={submit}>
      <h2>{t.title}</h2>
      <div class="draft-fields">
        <DraftField label={t.radius} draft={draft} />
        <button type="submit" class="button">
          {t.submit}
        </button>
      </div>
    </form>
  );
}
