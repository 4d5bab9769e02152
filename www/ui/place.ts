const GAP = 6;
const MARGIN = 8;

/** Puts an open popover below its anchor, or above where only that has room, and inside the window. */
export function placeBeside(popover: HTMLElement, anchor: Element): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const box = anchor.getBoundingClientRect();
  // A key can open it while its anchor is scrolled out of sight.
  const inSight = (y: number) => Math.max(0, Math.min(y, clientHeight));
  const [left, top, bottom] = [box.left, inSight(box.top), inSight(box.bottom)];
  const roomBelow = clientHeight - bottom - GAP - MARGIN;
  const roomAbove = top - GAP - MARGIN;
  const below = popover.scrollHeight <= roomBelow || roomBelow >= roomAbove;
  Object.assign(popover.style, {
    left: `${Math.max(MARGIN, Math.min(left, clientWidth - popover.offsetWidth - MARGIN))}px`,
    top: below ? `${bottom + GAP}px` : "auto",
    bottom: below ? "auto" : `${clientHeight - top + GAP}px`,
    maxHeight: `${below ? roomBelow : roomAbove}px`,
  });
}
