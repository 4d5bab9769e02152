import type { Signal } from "@preact/signals";
import { type Camera, FITTED, isZoomedIn, panned, type Size, zoomed, zoomedAbout } from "./camera";
import { clamp, distance, mixVec, type Vec } from "./geometry";

export const ZOOM_STEP = 1.5;
/** In pixels. */
const PAN_STEP = 48;
const WHEEL_LINE = 32;
/** In pixels; a press that moves no further is a tap. */
export const TAP_SLOP = 6;

const KEYS: Record<string, (camera: Camera, size: Size) => Camera> = {
  "+": (camera) => zoomed(camera, ZOOM_STEP),
  "=": (camera) => zoomed(camera, ZOOM_STEP),
  "-": (camera) => zoomed(camera, 1 / ZOOM_STEP),
  "0": () => FITTED,
  ArrowLeft: (camera, size) => panned(camera, size, { x: PAN_STEP, y: 0 }),
  ArrowRight: (camera, size) => panned(camera, size, { x: -PAN_STEP, y: 0 }),
  ArrowUp: (camera, size) => panned(camera, size, { x: 0, y: PAN_STEP }),
  ArrowDown: (camera, size) => panned(camera, size, { x: 0, y: -PAN_STEP }),
};

/** Lets the mouse, fingers and keys steer the camera, until `until` aborts. */
export function listenForGestures(element: HTMLElement, camera: Signal<Camera>, until: AbortSignal): void {
  const options = { signal: until, passive: false };
  const fit = () => {
    camera.value = FITTED;
  };
  element.addEventListener("wheel", (event) => onWheel(event, element, camera), options);
  element.addEventListener("keydown", (event) => onKey(event, element, camera), options);
  element.addEventListener("dblclick", fit, options);
  // Otherwise the browser takes two fingers for a scroll, and cancels their pointers.
  element.addEventListener(
    "touchmove",
    (event) => event.touches.length > 1 && event.preventDefault(),
    options,
  );
  listenForDrags(element, camera, options);
}

function listenForDrags(
  element: HTMLElement,
  camera: Signal<Camera>,
  options: AddEventListenerOptions,
): void {
  const pointers = new Map<number, Vec>();

  function press(event: PointerEvent) {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, positionOf(event, element));
  }

  function move(event: PointerEvent) {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = positionOf(event, element);
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    const size = sizeOf(element);
    if (other) camera.value = pinched(camera.value, size, from, to, other);
    // Until the stage is zoomed in, one finger scrolls the page.
    else if (event.pointerType !== "touch" || isZoomedIn(camera.value)) {
      camera.value = panned(camera.value, size, { x: to.x - from.x, y: to.y - from.y });
    }
  }

  const release = (event: PointerEvent) => pointers.delete(event.pointerId);
  element.addEventListener("pointerdown", press, options);
  element.addEventListener("pointermove", move, options);
  element.addEventListener("pointerup", release, options);
  element.addEventListener("pointercancel", release, options);
}

/** One finger moves while the `other` rests; the picture stays under both. */
function pinched(camera: Camera, size: Size, from: Vec, to: Vec, other: Vec): Camera {
  const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
  const magnified = zoomedAbout(camera, size, factor, mixVec(from, other, 0.5));
  return panned(magnified, size, { x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 });
}

function onWheel(event: WheelEvent, element: HTMLElement, camera: Signal<Camera>): void {
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
  // A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps.
  const factor = Math.exp(clamp(-pixels * (event.ctrlKey ? 0.01 : 0.002), -0.7, 0.7));
  event.preventDefault();
  camera.value = zoomedAbout(camera.value, sizeOf(element), factor, positionOf(event, element));
}

function onKey(event: KeyboardEvent, element: HTMLElement, camera: Signal<Camera>): void {
  const steer = KEYS[event.key];
  if (!steer || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  // The page may have its own use for these keys.
  event.stopPropagation();
  camera.value = steer(camera.value, sizeOf(element));
}

const sizeOf = (element: HTMLElement): Size => element.getBoundingClientRect();

export function positionOf(event: MouseEvent, element: HTMLElement): Vec {
  const { left, top } = element.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}
