import type { ComponentChildren } from "preact";
import { placeBeside } from "./place";
import "./popover.css";

interface Props {
  /** A button with this `popovertarget` opens it, and anchors it. */
  id: string;
  label: string;
  onToggle?: (open: boolean) => void;
  children: ComponentChildren;
}

export function Popover({ id, label, onToggle, children }: Props) {
  function place({ currentTarget: popover, newState }: ToggleEvent) {
    onToggle?.(newState === "open");
    const anchor = document.querySelector(`[popovertarget="${id}"]`);
    // It has no size until it is open, which it is by the next frame.
    if (anchor && popover instanceof HTMLElement) requestAnimationFrame(() => placeBeside(popover, anchor));
  }
  return (
    <div id={id} class="popover" popover="auto" role="dialog" aria-label={label} onBeforeToggle={place}>
      {children}
    </div>
  );
}
