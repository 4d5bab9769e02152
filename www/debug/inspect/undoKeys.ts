import { TAKES_TEXT } from "../../controls/keyboard";

/**
 * Ctrl+Z and Ctrl+Shift+Z, until the returned function is called. A text field keeps its own undo while it holds
 * typing that has not been entered.
 */
export function listenForUndo(undo: () => void, redo: () => void): () => void {
  let typedIn: EventTarget | null = null;

  function onKeyDown(event: KeyboardEvent) {
    const { key, target } = event;
    if (key === "Enter" && target instanceof HTMLInputElement) typedIn = null;
    if (key?.toLowerCase() !== "z" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (target === typedIn || document.querySelector("dialog:modal")) return;
    event.preventDefault();
    // Each step is a replay and a new address, and Safari rations those.
    if (!event.repeat) (event.shiftKey ? redo : undo)();
  }

  function onInput({ target }: Event) {
    if (target instanceof Element && target.matches(TAKES_TEXT) && !target.matches("select, [type=range]"))
      typedIn = target;
  }

  const listening = new AbortController();
  const options = { signal: listening.signal };
  addEventListener("keydown", onKeyDown, options);
  addEventListener("input", onInput, options);
  addEventListener("submit", () => (typedIn = null), options);
  return () => listening.abort();
}
