import type { Signal } from "@preact/signals";
import type { Aim, Shown } from "./aim";
import type { Selection } from "./focus";
import { distance, type Vec } from "./geometry";
import { positionOf, TAP_SLOP } from "./gestures";
import { ranksAt, shownRanks } from "./layers/spaces";
import type { Picture } from "./picture";

/** Lets a tap, or Enter, select an item or an action space, until `until` aborts. */
export function listenForSelection(
  canvas: HTMLElement,
  selection: Signal<Selection | undefined>,
  shown: Shown,
  until: AbortSignal,
): void {
  let tap: Vec | undefined;

  function press(event: PointerEvent) {
    tap = event.isPrimary ? positionOf(event, canvas) : undefined;
  }

  function move(event: PointerEvent) {
    if (tap && distance(tap, positionOf(event, canvas)) > TAP_SLOP) tap = undefined;
  }

  function click() {
    const aim = shown();
    if (tap && aim) selection.value = after(selection.value, choicesAt(tap, aim), 1);
    tap = undefined;
  }

  function onKey(event: KeyboardEvent) {
    const aim = shown();
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.altKey || !aim) return;
    event.preventDefault();
    selection.value = after(selection.value, allChoices(aim.picture), event.shiftKey ? -1 : 1);
  }

  const options = { signal: until };
  canvas.addEventListener("pointerdown", press, options);
  canvas.addEventListener("pointermove", move, options);
  canvas.addEventListener("click", click, options);
  canvas.addEventListener("keydown", onKey, options);
}

const item = (id: number): Selection => ({ kind: "item", id });
const space = (rank: number): Selection => ({ kind: "space", rank });
const numberOf = (choice: Selection) => (choice.kind === "item" ? choice.id : choice.rank);

/** Spaces overlap, so each further tap on the same spot takes the next one there. */
function choicesAt(pixel: Vec, { picture, figureAt }: Aim): Selection[] {
  const figure = figureAt(pixel);
  return figure ? [item(figure.disc.id)] : ranksAt(pixel, picture).map(space);
}

function allChoices(picture: Picture): Selection[] {
  return [...picture.figures.map(({ disc }) => item(disc.id)), ...shownRanks(picture).map(space)];
}

function after(current: Selection | undefined, choices: Selection[], by: 1 | -1): Selection | undefined {
  const at = choices.findIndex(
    (choice) => choice.kind === current?.kind && numberOf(choice) === numberOf(current),
  );
  return at < 0 ? choices.at(by > 0 ? 0 : -1) : choices.at((at + by) % choices.length);
}
