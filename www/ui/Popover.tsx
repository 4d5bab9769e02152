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
  /** Left open, it would cover the controls that Tab goes on to. */
  function closeBehind({ currentTarget: popover, relatedTarget: next }: FocusEvent) {
    if (!(popover instanceof HTMLElement && next instanceof Element)) return;
    const isOwn = popover.contains(next) || next.contains(popover) || next.matches(`[popovertarget="${id}"]`);
    if (!isOwn) popover.togglePopover(false);
  }
  return (
    <div
      onFocusOut={closeBehind}
      id={id}
      class="popover"
      popover="auto"
      role="dialog"
      aria-label={label}
      onBeforeToggle={place}
    >
      {children}
    </div>
  );
}
