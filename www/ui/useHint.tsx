import type { ComponentChildren } from "preact";
import { useCallback, useId, useRef } from "preact/hooks";
import { placeBeside } from "./place";
import "./hint.css";

/**
 * An explanation that shows on hover or focus. Spread `trigger` on the element that it explains, and render
 * `bubble` beside that. It is a popover, so no ancestor can clip it.
 */
export function useHint(text: ComponentChildren) {
  const id = useId();
  const ref = useRef<HTMLSpanElement>(null);
  // The element adds no polyfill to its host's page, so before Safari 17 it goes without hints.
  const hide = useCallback(() => ref.current?.togglePopover?.(false), []);

  function show({ currentTarget }: Pick<Event, "currentTarget">) {
    if (!ref.current?.togglePopover || !(currentTarget instanceof Element)) return;
    ref.current.togglePopover(true);
    placeBeside(ref.current, currentTarget);
    // Not every browser dismisses a hint popover by itself.
    addEventListener("pointerdown", hide, { once: true });
  }

  /** It waits, because a closing popover hands the focus back, and no other may open meanwhile. */
  function showAtFocus({ target, currentTarget }: FocusEvent) {
    setTimeout(() => (target as Element).matches(":focus-visible") && show({ currentTarget }));
  }

  const trigger = {
    "aria-describedby": id,
    onPointerEnter: (event: PointerEvent) => event.pointerType === "mouse" && show(event),
    onPointerLeave: (event: PointerEvent) => event.pointerType === "mouse" && hide(),
    onFocus: showAtFocus,
    onBlur: hide,
  };
  const bubble = (
    <span ref={ref} id={id} class="hint" role="tooltip" popover="hint">
      {text}
    </span>
  );
  return { trigger, bubble, show, hide };
}
