import { isTurnedOff, TAKES_TEXT } from "../controls/keyboard";

/** Each action's keys, as `KeyboardEvent.key` has them, in lower case. Clickers differ in which they send. */
const KEYS = {
  next: ["pagedown", "arrowright", "arrowdown"],
  previous: ["pageup", "arrowleft", "arrowup"],
  first: ["home"],
  toggle: [" "],
  blank: ["b", "."],
  fullScreen: ["f5", "f"],
  escape: ["escape"],
  mark: ["m"],
};

export type Action = keyof typeof KEYS;

const ACTIONS = Object.keys(KEYS) as Action[];

/** Calls `act` for a clicker's keys, until the returned function is called. */
export function listenForClicker(act: (action: Action) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // A control that was only clicked keeps the focus, but must not keep the clicker's keys.
  let tabbed = false;

  function onKeyDown(event: KeyboardEvent) {
    const key = event.key?.toLowerCase();
    tabbed ||= key === "tab";
    const action = ACTIONS.find((name) => KEYS[name].includes(key));
    if (!action || isTurnedOff(event) || isTaken(event, tabbed)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isCaption(event.target)) leaveCaption(event.target);
    if (!event.repeat) act(action);
  }

  addEventListener("keydown", onKeyDown, options);
  addEventListener("pointerdown", () => (tabbed = false), options);
  return () => listening.abort();
}

const isCaption = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof HTMLInputElement && target.type === "text";

/** Saves what was typed, uncovers the show and gives the keys back to the clicker. */
export function leaveCaption(field: HTMLInputElement): void {
  field.closest<HTMLElement>("[popover]")?.togglePopover(false);
  field.blur();
}

function isTaken(
  { key, target, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent,
  tabbed: boolean,
): boolean {
  if (ctrlKey || metaKey || altKey || isComposing) return true;
  // A reload in the middle of a talk is never what a clicker meant.
  if (key === "F5" || !(target instanceof Element)) return false;
  if (key === "Escape") return document.querySelector(".popover:popover-open") !== null;
  if (isCaption(target)) return !key.startsWith("Page");
  if (key === " ") return tabbed && target.matches("button, input, select");
  return tabbed && /^(Arrow|Home)/.test(key) && target.matches(`canvas, ${TAKES_TEXT}`);
}
