import { useRef } from "preact/hooks";
import { type Projection, project } from "../../stage/camera";
import type { Circle, Vec } from "../../stage/geometry";
import { useCourseWords } from "../words";

const ARROWS: Record<string, Vec> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
/** In the problem's units. */
const KEY_STEP = 0.25;
const FINE_KEY_STEP = 0.05;

interface Props {
  disc: Circle;
  number: number;
  lens: Projection;
  /** Where the hand last put it, which may be ahead of the picture. */
  centre(): Vec;
  onMove(to: Vec): void;
  onDrop?(): void;
}

/** An unseen button over a disc. Only here does a touch drag the disc and not the page. */
export function Handle({ disc, number, lens, centre, onMove, onDrop }: Props) {
  const t = useCourseWords();
  const grip = useRef<{ pixel: Vec; from: Vec } | undefined>(undefined);

  function press({ button, pointerId, clientX, clientY, currentTarget }: PointerEvent) {
    if (button !== 0 || !(currentTarget instanceof Element)) return;
    currentTarget.setPointerCapture(pointerId);
    grip.current = { pixel: { x: clientX, y: clientY }, from: centre() };
  }

  function drag({ clientX, clientY }: PointerEvent) {
    if (!grip.current) return;
    const { pixel, from } = grip.current;
    onMove({ x: from.x + (clientX - pixel.x) / lens.scale, y: from.y - (clientY - pixel.y) / lens.scale });
  }

  function drop() {
    if (grip.current) onDrop?.();
    grip.current = undefined;
  }

  function nudge(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [{ x, y }, step] = [centre(), event.shiftKey ? FINE_KEY_STEP : KEY_STEP];
    onMove({ x: x + step * arrow.x, y: y + step * arrow.y });
  }

  const { x, y } = project(lens, disc);
  const width = 2 * disc.r * lens.scale;
  // The smaller disc is drawn on top, so it must be the one that is taken.
  const zIndex = Math.round(100 / disc.r);
  return (
    <button
      type="button"
      class="board-handle"
      aria-label={t.disc(String(number))}
      aria-description={t.moveKeys}
      style={{ left: `${x}px`, top: `${y}px`, width: `${width}px`, zIndex }}
      onPointerDown={press}
      onPointerMove={drag}
      onPointerUp={drop}
      onPointerCancel={drop}
      onKeyDown={nudge}
      onKeyUp={({ key }) => key in ARROWS && onDrop?.()}
    />
  );
}
