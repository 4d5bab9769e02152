import type { Bracket } from "#wasm/quasipack.js";
import { useWords } from "../../../i18n";
import { ramp } from "../../../stage/geometry";
import { en } from "./en";
import { type Answer, SCALE } from "./probes";
import { zh } from "./zh";
import "./ruler.css";

interface Props {
  /** Below this, a bound proves that nothing fits. */
  floor: number;
  bracket: Bracket;
  answers: Answer[];
  radius: number;
  onRadius(radius: number): void;
}

const MARKS = { fits: "✓", notFound: "?", impossible: "✕" };
const WHOLE_RADII = Array.from({ length: SCALE.max - SCALE.min + 1 }, (_, index) => SCALE.min + index);

const along = (radius: number) => `${100 * ramp(radius, SCALE.min, SCALE.max)}%`;
const span = (from: number, to: number) => ({ left: along(from), right: `calc(100% - ${along(to)})` });

/** A slider for the radius, whose track shows all that is known so far. */
export function Ruler({ floor, bracket, answers, radius, onRadius }: Props) {
  const t = useWords({ en, zh }).ruler;
  return (
    <div class="ruler">
      <div class="ruler-track" aria-hidden="true">
        <i class="ruler-impossible" style={span(SCALE.min, floor)} />
        <i class="ruler-bracket" style={span(bracket.low, bracket.high)} />
        <i class="ruler-fits" style={span(bracket.high, SCALE.max)} />
        {answers.map(({ radius, verdict }) => (
          <b key={radius} data-verdict={verdict} style={{ left: along(radius) }}>
            {MARKS[verdict]}
          </b>
        ))}
        {WHOLE_RADII.map((whole) => (
          <span key={whole} style={{ left: along(whole) }}>
            {whole}
          </span>
        ))}
      </div>
      <input
        type="range"
        {...SCALE}
        value={radius}
        aria-label={t.radius}
        onInput={({ currentTarget }) => onRadius(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
