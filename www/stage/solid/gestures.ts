import { panned, zoomedAbout } from "../camera";
import { distance, mixVec, TAU, type Vec } from "../geometry";
import { TAP_SLOP } from "../gestures";
import type { SolidPicture } from "./picture";
import { orbited } from "./space";
import type { Viewpoint } from "./viewpoint";

type Shown = () => SolidPicture | undefined;

const KEY_TURN = TAU / 36;
const TURNS: Record<string, Vec> = {
  ArrowLeft: { x: -KEY_TURN, y: 0 },
  ArrowRight: { x: KEY_TURN, y: 0 },
  ArrowUp: { x: 0, y: -KEY_TURN },
  ArrowDown: { x: 0, y: KEY_TURN },
};

/**
 * Turning, until `until` aborts. Whatever these leave bubbles up to the flat stage's gestures:
 * the wheel, the zoom keys, and drags and arrows with Shift, which pan.
 */
export function listenForOrbit(
  canvas: HTMLElement,
  viewpoint: Viewpoint,
  shown: Shown,
  until: AbortSignal,
): void {
  const onKey = (event: KeyboardEvent) => {
    const turn = TURNS[event.key];
    if (!turn || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    viewpoint.orbit.value = orbited(viewpoint.orbit.value, turn);
    event.preventDefault();
    event.stopPropagation();
  };
  canvas.addEventListener("keydown", onKey, { signal: until });
  listenForDrags(canvas, viewpoint, shown, until);
}

function listenForDrags(canvas: HTMLElement, viewpoint: Viewpoint, shown: Shown, signal: AbortSignal): void {
  const pointers = new Map<number, Vec>();
  let tap: Vec | undefined;

  function press(event: PointerEvent) {
    if (event.button !== 0 || event.shiftKey) return;
    event.stopPropagation();
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, positionOf(event));
    tap = pointers.size === 1 ? positionOf(event) : undefined;
  }

  function move(event: PointerEvent) {
    const [from, to, picture] = [pointers.get(event.pointerId), positionOf(event), shown()];
    if (!from || !picture || (tap && distance(tap, to) <= TAP_SLOP)) return;
    tap = undefined;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    if (other) pinch(viewpoint, picture, from, to, other);
    else turn(viewpoint, picture, from, to);
  }

  const release = (event: PointerEvent) => pointers.delete(event.pointerId);
  canvas.addEventListener("pointerdown", press, { signal });
  canvas.addEventListener("pointermove", move, { signal });
  canvas.addEventListener("pointerup", release, { signal });
  canvas.addEventListener("pointercancel", release, { signal });
}

/** The container's near side follows the pointer. */
function turn({ orbit }: Viewpoint, { wall }: SolidPicture, from: Vec, to: Vec): void {
  const lever = 0.75 * wall.r;
  orbit.value = orbited(orbit.value, { x: (to.x - from.x) / lever, y: (to.y - from.y) / lever });
}

/** One finger moves while the `other` rests; the picture stays under both. */
function pinch({ camera }: Viewpoint, { size }: SolidPicture, from: Vec, to: Vec, other: Vec): void {
  const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
  const magnified = zoomedAbout(camera.value, size, factor, mixVec(from, other, 0.5));
  camera.value = panned(magnified, size, { x: (to.x - from.x) / 2, y: (to.y - from.y) / 2 });
}

const positionOf = ({ offsetX, offsetY }: PointerEvent): Vec => ({ x: offsetX, y: offsetY });
