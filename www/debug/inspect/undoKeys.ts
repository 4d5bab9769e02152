import { TAKES_TEXT } from "../../controls/keyboard";

/** Ctrl+Z and Ctrl+Shift+Z, until the returned function is called. A text field keeps its own undo. */
export function listenForUndo(undo: () => void, redo: () => void): () => void {
  function onKeyDown(event: KeyboardEvent) {
    if (event.key?.toLowerCase() !== "z" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    const inField = event.target instanceof Element && event.target.matches(TAKES_TEXT);
    if (inField || document.querySelector("dialog:modal")) return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  }
  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}
