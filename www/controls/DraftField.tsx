import type { Draft } from "./useDraft";

/** A labelled number in a `.draft-fields` row, with any refusal below the row. */
export function DraftField({ label, draft }: { label: string; draft: Draft }) {
  return (
    <>
      <label>
        {label} <input class="field" {...draft.input} />
      </label>
      {draft.message}
    </>
  );
}
