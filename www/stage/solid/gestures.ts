import { panned, zoomedAbout } from "../camera";
import { distance, mixVec, TAU, type Vec } from "../geometry";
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
/** In pixels; a press that moves no further is a tap. */
const TAP_SLOP = 6;

/**
 * Turning and picking, until `until` aborts. Whatever these leave bubbles up to the flat stage's gestures:
 * the wheel, the zoom keys, and drags and arrows with Shift, which pan.
 */
export function listenForOrbit(
  canvas: HTMLElement,
  viewpoint: Viewpoint,
  shown: Shown,
  until: AbortSignal,
): void {
  const onKey = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !steer(event, viewpoint, shown())) return;
    event.preventDefault();
    event.stopPropagation();
  };
  canvas.addEventListener("keydown", onKey, { signal: until });
  listenForDrags(canvas, viewpoint, shown, until);
}

/** Says whether the key was of use. */
function steer(
  { key, shiftKey }: KeyboardEvent,
  { orbit, picked }: Viewpoint,
  picture?: SolidPicture,
): boolean {
  const turn = TURNS[key];
  if (turn && !shiftKey) orbit.value = orbited(orbit.value, turn);
  else if (key === "Enter" && picture) picked.value = neighbour(picked.value, shiftKey, picture.balls.length);
  else return false;
  return true;
}

function neighbour(index: number | undefined, backwards: boolean, count: number): number {
  return backwards ? ((index ?? 0) + count - 1) % count : ((index ?? -1) + 1) % count;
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

  function release(event: PointerEvent) {
    const isTap = pointers.delete(event.pointerId) && event.type === "pointerup";
    if (isTap && tap) viewpoint.picked.value = shown()?.sight.ballAt(tap)?.index;
  }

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
