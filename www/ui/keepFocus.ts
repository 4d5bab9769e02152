const OVERLAY = "dialog, [popover]";

const isUsable = (element: Element) => element.isConnected && !element.matches(":disabled, [inert] *");

/**
 * When the control in focus is removed or disabled, the browser drops the focus, and a screen reader loses its
 * place. This hands it to whatever opened the control's dialog, or else to the nearest part that is left.
 */
export function keepFocus(root: HTMLElement | ShadowRoot): void {
  /** The control in focus and its ancestors, which it no longer knows once it is removed. */
  let trail: HTMLElement[] = [];
  let opener: HTMLElement | undefined;

  root.addEventListener("focusin", (event) => {
    const path = event.composedPath();
    trail = path.slice(0, path.indexOf(root)).filter((node) => node instanceof HTMLElement);
    if (!trail[0]?.closest(OVERLAY)) opener = trail[0];
  });

  function rescue() {
    const [control, ...ancestors] = trail;
    if (!control) return;
    if (isUsable(control) && control.matches(":focus")) return;
    trail = [];
    const isDropped = document.activeElement === document.body || control.matches(":focus");
    if (isUsable(control) || !isDropped || !document.hasFocus()) return;
    const overlay = ancestors.findIndex((ancestor) => ancestor.matches(OVERLAY));
    const newView = ["main h1", "main"].map((part) => root.querySelector<HTMLElement>(part));
    [...ancestors.slice(0, overlay + 1), opener, ...ancestors, ...newView].some(land);
  }

  new MutationObserver(rescue).observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled", "inert"],
  });
}

/** Returns whether `place` took the focus. */
function land(place: HTMLElement | null | undefined): boolean {
  if (!place || !isUsable(place)) return false;
  const isPlain = place.tabIndex < 0 && !place.hasAttribute("tabindex");
  const mark = (on: boolean) => {
    place.toggleAttribute("data-landing", on);
    if (on) place.tabIndex = -1;
    else place.removeAttribute("tabindex");
  };
  if (isPlain) mark(true);
  place.focus({ preventScroll: true });
  const landed = place.matches(":focus");
  if (isPlain && landed) place.addEventListener("blur", () => mark(false), { once: true });
  else if (isPlain) mark(false);
  return landed;
}
