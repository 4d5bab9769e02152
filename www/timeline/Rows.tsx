import { useSignal } from "@preact/signals";
import { type ComponentChildren, Fragment } from "preact";
import type { Probe } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { probeState } from "../panels/facts";
import { seekFrom } from "../player/seeks";
import type { Player, StepRange } from "../player/types";
import { Icon } from "../ui/Icon";
import { Term } from "../ui/Term";
import { shareOf } from "./gestures";
import { markAt, ROW_UNITS, type Row, type RowName, ticks } from "./marks";
import { along, clamp, span, stepAt } from "./range";
import "../ui/disclosure.css";

/** How far from a mark a click still means it, in pixels. */
const REACH = 10;

const VERDICT_SIGNS = { fits: "✓", notFound: "✕", interrupted: "✎", running: "" };

interface RowProps {
  range: StepRange;
  player: Player | undefined;
}

/** One row of all the events, which unfolds into a row for each kind. */
export function EventRows({
  rows,
  hints,
  ...props
}: RowProps & { rows: Row[]; hints: Record<RowName, string> }) {
  const say = useStrings().time.rows;
  const open = useSignal(false);
  return (
    <>
      <button
        type="button"
        class="timeline-name disclosure"
        aria-expanded={open.value}
        onClick={() => (open.value = !open.value)}
      >
        {say.events.name}
        <Icon name="chevron" />
      </button>
      {open.value ? (
        rows.map((row) => (
          <Fragment key={row.name}>
            <RowLabel name={say[row.name].name} hint={hints[row.name]} />
            <Marks rows={[row]} label={say[row.name].next} {...props} />
          </Fragment>
        ))
      ) : (
        <Marks rows={rows} label={say.events.next} {...props} />
      )}
    </>
  );
}

function Marks({ rows, label, range, player }: RowProps & { rows: Row[]; label: string }) {
  const marks = () => rows.flatMap(({ steps }) => steps).sort((a, b) => a - b);
  function goTo(mark: number | undefined) {
    if (!player || mark === undefined) return;
    // Where kinds share a place, the one drawn on top is meant.
    const moment = rows.findLast(({ steps }) => steps.includes(mark))?.moment;
    void (moment ? seekFrom(player.seek, mark, moment) : player.seek(mark));
  }
  return (
    <Track
      {...{ range, player, label }}
      onPick={(step, reach) => goTo(markAt(rows, step, reach))}
      onNext={(now) => goTo(marks().find((step) => step > now))}
    >
      <svg
        class="timeline-marks"
        viewBox={`0 0 ${ROW_UNITS} 2`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        {rows.map(({ name, steps }) => (
          <g key={name} class={`timeline-${name}`}>
            <path d={ticks(steps, range)} />
          </g>
        ))}
      </svg>
    </Track>
  );
}

function RowLabel({ name, hint }: { name: string; hint: string }) {
  return (
    <span class="timeline-name">
      <Term hint={hint}>{name}</Term>
    </span>
  );
}

export function ProbeRow({ probes, range, hint, player }: RowProps & { probes: Probe[]; hint: string }) {
  const say = useStrings().time.rows.probes;
  const goTo = (probe: Probe | undefined) =>
    player && probe && seekFrom(player.seek, probe.began, "probeStart");
  return (
    <>
      <RowLabel name={say.name} hint={hint} />
      <Track
        {...{ range, player }}
        label={say.next}
        onPick={(step) => goTo(probes.findLast(({ began }) => began <= step))}
        onNext={(now) => goTo(probes.find(({ began }) => began > now))}
      >
        <span class="timeline-probes">
          {probes.map((probe, index) => (
            <ProbeBar key={index} probe={probe} place={index + 1} range={range} />
          ))}
        </span>
      </Track>
    </>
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
  label: string;
  onPick(step: number, reach: number): void;
  onNext(now: number): void;
  children: ComponentChildren;
}

/** One button for a whole row: a pointer picks a mark in it, and a key takes the next. */
function Track({ label, range, player, onPick, onNext, children }: TrackProps) {
  function press(event: MouseEvent & { currentTarget: HTMLElement }) {
    const { currentTarget: track, clientX, detail: clicks } = event;
    if (clicks === 0) onNext(player?.view.value?.frame.step ?? 0);
    else onPick(stepAt(range, shareOf(track, clientX)), (REACH * span(range)) / track.clientWidth);
  }
  if (!player) return <span class="timeline-track">{children}</span>;
  return (
    <button type="button" class="timeline-track" aria-label={label} onClick={press}>
      {children}
    </button>
  );
}
