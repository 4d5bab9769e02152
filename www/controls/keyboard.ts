import { signal } from "@preact/signals";
import { COMMANDS, type Command, type Commands, SHORTCUTS } from "./commands";

export const TAKES_TEXT = "textarea, select, input:not([type=checkbox], [type=radio])";
const TAKES_SPACE = "button, input, summary";
const REPEATABLE: Command[] = ["back", "step", "next"];

/** Speech input and a stray hand set these off, so they can be turned off. A page has one keyboard, so one choice. */
export const singleKeys = signal(true);

export const isTurnedOff = ({ key }: Pick<KeyboardEvent, "key">) => !singleKeys.value && key?.length === 1;

/** Gives the page its shortcuts, until the returned function is called. */
export function listenForShortcuts(commands: Commands): () => void {
  function onKeyDown(event: KeyboardEvent) {
    const command = COMMANDS.find((name) => SHORTCUTS[name] === event.key?.toLowerCase());
    if (!command || !commands.ready.value || isTaken(event)) return;
    event.preventDefault();
    if (!event.repeat || REPEATABLE.includes(command)) commands.run[command]();
  }
  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}

/** Whether the browser, a dialog or the control in focus has its own use for this key, or the user has. */
export function isTaken(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  if (isTurnedOff(event)) return true;
  const { target } = event;
  if (!(target instanceof Element)) return false;
  if (document.querySelector("dialog:modal")) return true;
  return target.matches(TAKES_TEXT) || (event.key === " " && target.matches(TAKES_SPACE));
}
