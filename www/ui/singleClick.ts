/** Two taps this close, in milliseconds and in pixels, are a double tap. iOS does not count them for us. */
const DOUBLE_TAP = { within: 350, reach: 30 };

/**
 * A click handler for a control that turns into its opposite, or leaves another in its place. The rest of a double
 * click then does nothing, wherever it lands. Keys are never held back.
 */
export function singleClick<Click extends MouseEvent>(act?: (event: Click) => unknown) {
  return (event: Click): void => {
    if (event.detail > 0) swallowRepeats(event);
    act?.(event);
  };
}

function swallowRepeats(first: MouseEvent): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let tapsAgain = false;

  function onPointerDown({ pointerType, timeStamp, clientX, clientY }: PointerEvent) {
    const isNear = Math.hypot(clientX - first.clientX, clientY - first.clientY) < DOUBLE_TAP.reach;
    tapsAgain = pointerType === "touch" && isNear && timeStamp - first.timeStamp < DOUBLE_TAP.within;
  }

  function onClick(event: MouseEvent) {
    // A key's click, or a script's, counts no presses.
    if (event.detail === 0) return;
    if (event.detail === 1 && !tapsAgain) return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  addEventListener("pointerdown", onPointerDown, options);
  addEventListener("click", onClick, options);
}
