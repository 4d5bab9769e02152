import type { ComponentChildren } from "preact";
import type { Probe } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { probeState } from "../panels/facts";
import { seekFrom } from "../player/seeks";
import type { Player, StepRange } from "../player/types";
import { Term } from "../ui/Term";
import { shareOf } from "./gestures";
import { nearest, ROW_UNITS, type Row, ticks } from "./marks";
import { along, clamp, span, stepAt } from "./range";

/** How far from a mark a click still means it, in pixels. */
const REACH = 10;

const VERDICT_SIGNS = { fits: "✓", notFound: "✕", interrupted: "✎", running: "" };

interface RowProps {
  range: StepRange;
  hint: string;
  player: Player | undefined;
}

export function EventRow({ row: { name, steps, moment }, range, hint, player }: RowProps & { row: Row }) {
  const say = useStrings().time.rows[name];
  const goTo = (mark: number) => player && (moment ? seekFrom(player.seek, mark, moment) : player.seek(mark));
  function pick(step: number, reach: number) {
    const mark = nearest(steps, step, reach);
    if (mark !== undefined) goTo(mark);
  }
  function next(now: number) {
    const mark = steps.find((step) => step > now);
    if (mark !== undefined) goTo(mark);
  }
  return (
    <Track {...{ range, hint, player, say }} onPick={pick} onNext={next}>
      <svg
        class={`timeline-marks timeline-${name}`}
        viewBox={`0 0 ${ROW_UNITS} 2`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <path d={ticks(steps, range)} />
      </svg>
    </Track>
  );
}

export function ProbeRow({ probes, range, hint, player }: RowProps & { probes: Probe[] }) {
  const say = useStrings().time.rows.probes;
  const goTo = (probe: Probe | undefined) =>
    player && probe && seekFrom(player.seek, probe.began, "probeStart");
  return (
    <Track
      {...{ range, hint, player, say }}
      onPick={(step) => goTo(probes.findLast(({ began }) => began <= step))}
      onNext={(now) => goTo(probes.find(({ began }) => began > now))}
    >
      <span class="timeline-probes">
        {probes.map((probe, index) => (
          <ProbeBar key={index} probe={probe} place={index + 1} range={range} />
        ))}
      </span>
    </Track>
  );
}

function ProbeBar({ probe, place, range }: { probe: Probe; place: number; range: StepRange }) {
  const { timeline: say, verdicts } = useStrings().panels;
  const state = probeState(probe);
  const [left, right] = [along(range, probe.began), along(range, probe.began + probe.steps)];
  if (right < 0 || left > 1) return null;
  const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
  return (
    <span
      data-verdict={state}
      title={say.probe(place, verdicts[state])}
      style={{ left: percent(Math.max(0, left)), width: percent(clamp(right, 0, 1) - Math.max(0, left)) }}
    >
      <span>{`${place} ${VERDICT_SIGNS[state]}`}</span>
    </span>
  );
}

interface TrackProps extends RowProps {
  say: { name: string; next: string };
  onPick(step: number, reach: number): void;
  onNext(now: number): void;
  children: ComponentChildren;
}

/** One button for a whole row: a pointer picks a mark in it, and a key takes the next. */
function Track({ say, hint, range, player, onPick, onNext, children }: TrackProps) {
  function press(event: MouseEvent & { currentTarget: HTMLElement }) {
    const { currentTarget: track, clientX, detail: clicks } = event;
    if (clicks === 0) onNext(player?.view.value?.frame.step ?? 0);
    else onPick(stepAt(range, shareOf(track, clientX)), (REACH * span(range)) / track.clientWidth);
  }
  return (
    <>
      <span class="timeline-name">
        <Term hint={hint}>{say.name}</Term>
      </span>
      {player ? (
        <button type="button" class="timeline-track" aria-label={say.next} onClick={press}>
          {children}
        </button>
      ) : (
        <span class="timeline-track">{children}</span>
      )}
    </>
  );
}
