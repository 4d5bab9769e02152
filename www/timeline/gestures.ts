/** What pointers and the wheel mean on the timeline. Places are shares of its width. */

export interface Gestures {
  scrub(share: number): void;
  /** A drag with Shift held. */
  sweep(from: number, to: number): void;
  magnify(factor: number, share: number): void;
  pan(share: number): void;
}

/** The wheel's travel that doubles the zoom, in pixels. */
const DOUBLING = 150;
const PIXELS_A_LINE = 30;

export function shareOf(element: Element, clientX: number): number {
  const { left, width } = element.getBoundingClientRect();
  return Math.min(1, Math.max(0, (clientX - left) / width));
}

/** Listens until the returned function is called. `gestures` is asked afresh for each event. */
export function listenForGestures(element: HTMLElement, gestures: () => Gestures): () => void {
  const pointers = new Map<number, number>();
  let drag: { from: number; sweeps: boolean } | undefined;

  function press(event: PointerEvent) {
    if (event.button !== 0) return;
    const share = shareOf(element, event.clientX);
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, share);
    drag = pointers.size === 1 ? { from: share, sweeps: event.shiftKey } : undefined;
    // A finger may yet turn out to scroll the page, or to be half of a pinch.
    if (drag && !drag.sweeps && event.pointerType !== "touch") gestures().scrub(share);
  }

  function move({ pointerId, clientX }: PointerEvent) {
    const [before, share] = [pointers.get(pointerId), shareOf(element, clientX)];
    if (before === undefined) return;
    pointers.set(pointerId, share);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    if (other !== undefined) pinch(other, before, share);
    else if (drag?.sweeps) gestures().sweep(drag.from, share);
    else if (drag) gestures().scrub(share);
  }

  /** Magnifying about the finger that rests keeps both on their steps, so two that move together pan. */
  function pinch(resting: number, before: number, after: number) {
    const factor = (after - resting) / (before - resting);
    if (factor > 0 && Number.isFinite(factor)) gestures().magnify(factor, resting);
  }

  function release(event: PointerEvent) {
    const tapped = event.type === "pointerup" && event.pointerType === "touch";
    if (drag && tapped) gestures().scrub(shareOf(element, event.clientX));
    pointers.delete(event.pointerId);
    drag = undefined;
  }

  function turn(event: WheelEvent) {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE;
    const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (sideways) gestures().pan((unit * (event.deltaX || event.deltaY)) / element.clientWidth);
    else gestures().magnify(2 ** ((-unit * event.deltaY) / DOUBLING), shareOf(element, event.clientX));
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  element.addEventListener("pointerdown", press, options);
  element.addEventListener("pointermove", move, options);
  element.addEventListener("pointerup", release, options);
  element.addEventListener("pointercancel", release, options);
  element.addEventListener("wheel", turn, options);
  return () => listening.abort();
}
