import type { Shown } from "./aim";
import { distance } from "./geometry";
import { positionOf, TAP_SLOP } from "./gestures";
import { type Grip, gripAt } from "./grip";
import type { Staging } from "./staging";
import { Trial } from "./trial";
import type { Editor } from "./types";

/** While editing, takes the presses on items and the wall from any listener added later, until `until` aborts. */
export function listenForEdits(
  canvas: HTMLElement,
  staging: Staging,
  editor: Editor,
  shown: Shown,
  until: AbortSignal,
): void {
  function gripOf(event: PointerEvent): Grip | undefined {
    const [aim, view] = [shown(), staging.view.value];
    return staging.editing.value && aim && view ? gripAt(positionOf(event, canvas), aim, view) : undefined;
  }

  function press(event: PointerEvent) {
    const grip = event.button === 0 && event.isPrimary && !staging.dragged.value && gripOf(event);
    if (!grip) return;
    event.stopImmediatePropagation();
    editor.pause();
    staging.refusal.value = undefined;
    follow(canvas, event, grip, new Trial(editor, staging), until);
  }

  function hover(event: PointerEvent) {
    if (staging.editing.value && event.buttons === 0) canvas.dataset.grip = gripOf(event)?.kind ?? "";
  }

  canvas.addEventListener("pointerdown", press, { signal: until });
  canvas.addEventListener("pointermove", hover, { signal: until });
}

/** Follows one drag to its end. Meanwhile nothing else may move the camera or the run. */
function follow(
  canvas: HTMLElement,
  press: PointerEvent,
  grip: Grip,
  trial: Trial,
  until: AbortSignal,
): void {
  const held = new AbortController();
  const options = { signal: held.signal, capture: true, passive: false };
  const start = positionOf(press, canvas);
  let pixel = start;

  function move(event: PointerEvent) {
    const to = positionOf(event, canvas);
    if (event.pointerId !== press.pointerId || (pixel === start && distance(start, to) <= TAP_SLOP)) return;
    pixel = to;
    trial.try(grip.changeAt(pixel, event.shiftKey));
  }

  function drop(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return;
    held.abort();
    void trial.commit();
  }

  function cancel() {
    held.abort();
    trial.cancel();
  }

  function onKey(event: KeyboardEvent) {
    swallow(event);
    if (event.key === "Escape") cancel();
    else if (event.key === "Shift" && pixel !== start) trial.try(grip.changeAt(pixel, event.shiftKey));
  }

  canvas.setPointerCapture(press.pointerId);
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", cancel, options);
  addEventListener("keydown", onKey, options);
  addEventListener("keyup", onKey, options);
  addEventListener("pointerdown", swallow, options);
  addEventListener("wheel", swallow, options);
  until.addEventListener("abort", cancel, options);
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
