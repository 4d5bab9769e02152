import { useComputed } from "@preact/signals";
import { wordRefusal } from "../controls/refusal";
import { type Strings, useStrings } from "../i18n";
import { precise } from "../i18n/numbers";
import { labelOf } from "./shot";
import type { Staging } from "./staging";

const WALL_DIGITS = 5;

/** Says so whenever the picture is not simply the frame, and tells a screen reader what is selected. */
export function StageNotes({ staging }: { staging: Staging }) {
  const t = useStrings();
  const notes = [
    useComputed(() => layoutNote(staging, t)).value,
    useComputed(() => magnifierNote(staging, t)).value,
  ].filter(Boolean);
  const selected = useComputed(() => selectionNote(staging, t));
  return (
    <div class="stage-notes">
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      <span class="visually-hidden" aria-live="polite">
        {selected}
      </span>
    </div>
  );
}

const wordsFor = ({ view }: Staging, t: Strings) => (view.value?.frame.scene.dim === 3 ? t.solid : t.stage);

function layoutNote(staging: Staging, t: Strings): string | undefined {
  const { dragged, refusal, editing, diagnosis, focus, overlay } = staging;
  if (dragged.value?.kind === "wall") return t.stage.draggingWall(precise(dragged.value.radius, WALL_DIGITS));
  if (dragged.value) return dragged.value.kind === "swap" ? t.stage.swapping : t.stage.dragging;
  if (focus.preview.value) return t.stage.previewing;
  if (editing.value && refusal.value) return wordRefusal(t, refusal.value);
  if (overlay.value?.ghost) return t.stage.ghost;
  if (diagnosis.value) return diagnosis.value.verdict.kind === "valid" ? t.stage.squeezed : t.stage.relaxed;
  return editing.value ? wordsFor(staging, t).editing : undefined;
}

function magnifierNote({ focus, magnification }: Staging, t: Strings): string | undefined {
  if (!focus.magnify.value) return undefined;
  return magnification.value ? t.stage.magnified(magnification.value) : t.stage.nothingToMagnify;
}

function selectionNote(staging: Staging, t: Strings): string {
  const selection = staging.focus.selection.value;
  if (selection?.kind === "space") return t.stage.spaceSelected(selection.rank);
  const items = selection && staging.view.value?.info.items;
  return selection && items ? wordsFor(staging, t).selected(labelOf(items, selection.id)) : "";
}
