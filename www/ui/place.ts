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
  if (popover.classList.contains(":popover-open")) undoShift(popover, below, clientHeight);
}

/** The polyfill has no top layer, and Safari 16 measures a fixed box from the query container around it. */
function undoShift(popover: HTMLElement, below: boolean, windowHeight: number): void {
  const { style } = popover;
  const asked = (side: "left" | "top" | "bottom") => Number.parseFloat(style[side]);
  style.translate = "";
  const got = popover.getBoundingClientRect();
  const x = Math.round(asked("left") - got.left);
  const y = Math.round(below ? asked("top") - got.top : windowHeight - asked("bottom") - got.bottom);
  // Even a translation of nothing would do the same to the popovers inside this one.
  if (x || y) style.translate = `${x}px ${y}px`;
}
