import type { Improvement } from "#wasm/quasipack.js";
import { useRunInfo } from "../controls/useRunInfo";
import { count, precise, rounded } from "../i18n/numbers";
import { type Sized, sizing, span } from "../i18n/sizes";
import { publishedMark } from "../race/marks";
import { Badge } from "./Badge";
import type { Bench } from "./bench";
import { LETTERS } from "./comparison";
import type { Lane } from "./lane";
import { radiusScale, type Scale, workScale } from "./scale";
import { useCompareWords } from "./words";
import "./plot.css";

/** Few enough that an arrow key always moves the lanes. */
const NOTCHES = 200;
const RADIUS_TICKS = [0, 1 / 3, 2 / 3, 1];
const TICK_DIGITS = 4;

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;

/** Each lane's best radius against work. Dragging across it moves all the lanes. */
export function Plot({ bench }: { bench: Bench }) {
  const t = useCompareWords();
  const { budget } = bench.comparison.value;
  const work = bench.clock.work.value;
  const x = workScale(budget);
  const info = useRunInfo(bench.judge);
  const sized = info ?? {};
  const published = publishedMark(info?.published ?? [])?.radius;

  // Lanes that count share one container, so there is no size to plot.
  const lanes = info?.howMany ? [] : bench.lanes.value;
  // The scale holds all that has ever been found, so that it stands still under a drag.
  const found = lanes.flatMap((lane) => fallsOf(lane, "timeline")).map(({ radius }) => radius);
  const y =
    found.length > 0 ? radiusScale(published === undefined ? found : [...found, published]) : undefined;
  const curves = LETTERS.map((letter, index) => ({ letter, falls: fallsOf(lanes[index], "frame") }));

  return (
    <figure class="compare-plot">
      <figcaption>
        <h2>{info?.howMany ? t.transport.work : t.plot.titles[sizing(sized)]}</h2>{" "}
        {!info?.howMany && <span class="note">{t.plot.note}</span>}
      </figcaption>
      <div class="plot-area">
        <div class="plot-marks" aria-hidden="true">
          <WorkTicks x={x} budget={budget} />
          {y && <RadiusTicks y={y} sized={sized} />}
          {y && published !== undefined && (
            <div class="plot-published" style={{ bottom: percent(y.share(published)) }}>
              <span>{t.plot.published(rounded(published))}</span>
            </div>
          )}
          <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
            {y &&
              curves.map(({ letter, falls }) => (
                <path key={letter} data-lane={letter} d={stairs(falls, work, x, y)} />
              ))}
          </svg>
          <div class="plot-cursor" style={{ left: percent(x.share(work)) }}>
            {curves.map(({ letter, falls }, column) => {
              const best = falls.at(-1);
              return (
                y &&
                best && (
                  <div
                    key={letter}
                    data-lane={letter}
                    style={{ bottom: percent(y.share(best.radius)), "--column": column }}
                  >
                    <Badge letter={letter} />
                  </div>
                )
              );
            })}
          </div>
        </div>
        {!y && <p class="note plot-empty">{info?.howMany ? t.plot.counting : t.plot.empty}</p>}
        <input
          type="range"
          aria-label={t.transport.work}
          aria-valuetext={t.transport.of(work, budget)}
          max={NOTCHES}
          value={Math.round(NOTCHES * x.share(work))}
          onInput={({ currentTarget }) => bench.clock.seek(x.valueAt(currentTarget.valueAsNumber / NOTCHES))}
        />
      </div>
    </figure>
  );
}

function fallsOf(lane: Lane | undefined, extent: "frame" | "timeline"): Improvement[] {
  const view = lane?.view.value;
  return lane && view ? [...lane.opening.value, ...view[extent].improvements] : [];
}

function WorkTicks({ x, budget }: { x: Scale; budget: number }) {
  const decades = Array.from({ length: 8 }, (_, power) => 100 * 10 ** power);
  // A phone has room for about four labels.
  const ticks = decades.filter((work) => x.share(work) > 0.12 && x.share(work) < 0.8).slice(-3);
  return [0, ...ticks, budget].map((work) => (
    <div key={work} class="plot-work-tick" style={{ left: percent(x.share(work)) }}>
      <span>{count(work)}</span>
    </div>
  ));
}

function RadiusTicks({ y, sized }: { y: Scale; sized: Sized }) {
  return RADIUS_TICKS.map((share) => (
    <div key={share} class="plot-radius-tick" style={{ bottom: percent(share) }}>
      <span>
        {precise(
          span(sized, y.valueAt(share)),
          y.valueAt(1) > 1.02 * y.valueAt(0) ? TICK_DIGITS : TICK_DIGITS + 2,
        )}
      </span>
    </div>
  ));
}

function stairs(falls: Improvement[], work: number, x: Scale, y: Scale): string {
  const corners = falls.map(({ evaluations, radius }, index) => {
    const [across, down] = [x.share(Math.min(evaluations, work)), 1 - y.share(radius)];
    return index === 0 ? `M${across} ${down}` : `H${across}V${down}`;
  });
  return corners.length > 0 ? `${corners.join("")}H${x.share(work)}` : "";
}
