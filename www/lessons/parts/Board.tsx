import { useSignal } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { FITTED, projection, type Size } from "../../stage/camera";
import type { Circle } from "../../stage/geometry";
import type { Bench } from "./bench";
import { keepBoardPainted, type Scenery } from "./boardPainter";
import { Handle } from "./Handle";
import { discsOf } from "./layout";
import "./board.css";

interface Props extends Omit<Scenery, "view"> {
  bench: Bench;
  /** What the picture shows, for those who cannot see it. */
  label: string;
  /** How far from the middle a disc's centre may be moved. Undefined holds it still. */
  reach?(disc: Circle, index: number): number | undefined;
  onMove?(): void;
  onDrop?(): void;
}

/** A few discs, drawn as on the stage, that the reader moves by mouse, touch or keyboard. */
export function Board({ bench, label, reach, onMove, onDrop, layers, extent, paint }: Props) {
  const view = bench.player.view.value;
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSignal<Size | undefined>(undefined);
  const scenery = useSignal<Scenery>({ view, layers, extent, paint });

  useLayoutEffect(() => {
    scenery.value = { view, layers, extent, paint };
  }, [view, layers, extent, paint]);

  useEffect(() => {
    const mounted = new AbortController();
    if (canvas.current) keepBoardPainted(canvas.current, scenery, size, mounted.signal);
    return () => mounted.abort();
  }, []);

  const lens = size.value && projection(FITTED, size.value, extent);
  return (
    <div class="board">
      <canvas ref={canvas} role="img" aria-label={label} />
      {view &&
        lens &&
        discsOf(view.frame.scene).map((disc, index) => {
          const limit = reach?.(disc, index);
          return limit === undefined ? null : (
            <Handle
              key={index}
              {...{ disc, lens, onDrop }}
              number={index + 1}
              centre={() => bench.discs[index] ?? disc}
              onMove={(to) => {
                void bench.move(index, to, limit);
                onMove?.();
              }}
            />
          );
        })}
    </div>
  );
}
