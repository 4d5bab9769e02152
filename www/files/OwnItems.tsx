import { useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { Icon } from "../ui/Icon";
import { singleClick } from "../ui/singleClick";
import type { Desk } from "./desk";

/** The ways to the table from the problem picker. The box is there because a phone has no Ctrl+V. */
export function OwnItems({ desk, onDone }: { desk: Desk; onDone: () => void }) {
  const { own: t, pasted } = useStrings().files;
  const [text, setText] = useState("");
  const unfinished = desk.unfinished.value;
  const leaveTo = (act: () => void) => (event: Event) => {
    event.preventDefault();
    onDone();
    act();
  };
  return (
    <form
      class="own-items"
      aria-label={t.title}
      onSubmit={leaveTo(() => desk.open(new File([text], pasted)))}
    >
      <h2>{t.title}</h2>
      <textarea
        class="field"
        rows={4}
        required
        spellcheck={false}
        aria-label={t.paste}
        placeholder={t.paste}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="submit" class="button primary" aria-haspopup="dialog" onClick={singleClick()}>
        {t.preview}
      </button>
      <button
        type="button"
        class="button"
        aria-haspopup="dialog"
        onClick={leaveTo(() => desk.editRunning(t.name))}
      >
        <Icon name="table" />
        {t.edit}
      </button>
      {unfinished && (
        <button
          type="button"
          class="button"
          aria-haspopup="dialog"
          onClick={leaveTo(() => desk.show(unfinished))}
        >
          {t.resume}
        </button>
      )}
    </form>
  );
}
