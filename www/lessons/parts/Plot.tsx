import type { ComponentChildren } from "preact";
import type { View } from "../../player/types";
import { ramp } from "../../stage/geometry";
import { useCourseWords } from "../words";
import { START_STEP } from "./bench";
import "./plot.css";

export interface Curve {
  /** One for each move. */
  values: number[];
  look: "energy" | "offset" | "past";
}

/** A series of the run's timeline, from its start to the move on show. */
export function seriesOf({ timeline, frame }: View, series: "energyLow" | "offset"): number[] {
  const length = Math.max(frame.step - START_STEP + 1, 0);
  return Array.from({ length }, (_, move) => {
    return timeline[series][Math.floor((move + START_STEP - timeline.start) / timeline.stride)] ?? 0;
  });
}

interface Props {
  title: ComponentChildren;
  curves: Curve[];
  moves: number;
  /** Powers of ten, from the top line to the bottom one. */
  decades: [number, ...number[]];
  /** The move from which the plot is shaded, and the name of that part. */
  shade?: { from: number; name: string };
}

/** Curves against moves, on a scale of powers of ten. The prose and the readings say the same in words. */
export function Plot({ title, curves, moves, decades, shade }: Props) {
  const t = useCourseWords();
  const depthOf = (decade: number) => 100 * ramp(decade, decades[0], decades.at(-1) ?? 0);
  const pointsOf = ({ values }: Curve) =>
    values.map((value, move) => `${(100 * move) / moves},${depthOf(Math.log10(value))}`).join(" ");
  return (
    <div class="descent-plot" aria-hidden="true">
      <p>
        <span>{title}</span>
        <span>{t.moves(moves)}</span>
      </p>
      <div>
        {shade && (
          <span class="descent-shade" style={{ left: `${(100 * shade.from) / moves}%` }}>
            {shade.name}
          </span>
        )}
        {decades.map((decade) => (
          <span key={decade} class="descent-rule" style={{ top: `${depthOf(decade)}%` }}>
            <span>{decade < 0 ? `1e${decade}` : 10 ** decade}</span>
          </span>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {curves.map((curve, index) => (
            <polyline key={index} data-look={curve.look} points={pointsOf(curve)} />
          ))}
        </svg>
      </div>
    </div>
  );
}
