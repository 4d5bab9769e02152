import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Change, InputError } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { precise } from "../i18n/numbers";
import { wordRefusal } from "../i18n/refusal";
import { type Sized, sizeOf } from "../i18n/sizes";
import { nameOf } from "../player/names";
import type { Staging } from "./staging";

const WALL_DIGITS = 5;

/** Says so whenever the picture is not simply the frame, and tells a screen reader what is selected. */
export function StageNotes({ staging }: { staging: Staging }) {
  const notes = [useNote(layoutNote, staging), useNote(magnifierNote, staging)].filter(Boolean);
  const selected = useNote(selectionNote, staging);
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

/** Renders again only when the note's text changes, which a new language does too. */
function useNote(word: (staging: Staging, t: Strings) => string | undefined, staging: Staging) {
  const t = useStrings();
  return useMemo(() => computed(() => word(staging, t)), [word, staging, t]).value;
}

const wordsFor = ({ view }: Staging, t: Strings) => (view.value?.frame.scene.dim === 3 ? t.solid : t.stage);

function layoutNote(staging: Staging, t: Strings): string | undefined {
  const { dragged, refusal, editing, diagnosis, focus, overlay } = staging;
  if (dragged.value) return dragNote(dragged.value, staging.view.value?.info ?? {}, t);
  if (focus.preview.value) return t.stage.previewing;
  if (refusal.value) return refusalNote(refusal.value, t);
  if (overlay.value?.ghost) return t.stage.ghost;
  if (diagnosis.value?.verdict.kind === "valid")
    return diagnosis.value.chains.length > 0 ? t.stage.squeezed : undefined;
  if (diagnosis.value) return t.stage.relaxed;
  return editing.value ? wordsFor(staging, t).editing : undefined;
}

/** Of the stage's edits, only unpinning can be refused for a mass. */
function refusalNote(refusal: InputError, t: Strings): string {
  const { place } = refusal;
  return place.kind === "item" && place.field === "mass" ? t.stage.needsMass : wordRefusal(t, refusal);
}

function dragNote(change: Change, sized: Sized, { stage }: Strings): string {
  if (change.kind === "swap") return stage.swapping;
  if (change.kind === "pin") return stage.draggingPin;
  if (change.kind !== "wall") return stage.dragging;
  const size = sizeOf(sized, change.radius, (length) => precise(length, WALL_DIGITS));
  return sized.aspect ? stage.draggingBox(size) : stage.draggingWall(size, sized);
}

function magnifierNote({ focus, magnification }: Staging, t: Strings): string | undefined {
  if (!focus.magnify.value) return undefined;
  return magnification.value ? t.stage.magnified(magnification.value) : t.stage.nothingToMagnify;
}

function selectionNote(staging: Staging, t: Strings): string {
  const selection = staging.focus.selection.value;
  if (selection?.kind === "space") return t.stage.spaceSelected(selection.rank);
  const items = selection && staging.view.value?.info.items;
  return selection && items ? wordsFor(staging, t).selected(nameOf(items, selection.id)) : "";
}
