import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame, Timeline as Series } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief, withUnit } from "../i18n/numbers";
import { descentBegan, shrinksFreely } from "../panels/facts";
import { usePalette } from "../panels/usePalette";
import { useRunWords } from "../panels/words";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player, Source, StepRange, View } from "../player/types";
import { bestOverLive } from "../stage/onStage";
import { Term } from "../ui/Term";
import { type Curves, curves } from "./curves";
import { rowsOf } from "./marks";
import { Playhead } from "./Playhead";
import { createPlot, GUTTER, PADDING, type Plot } from "./plot";
import { EventRows, ProbeRow } from "./Rows";
import { along } from "./range";
import { Tools } from "./Tools";
import { useDetail } from "./useDetail";
import { useZoom } from "./useZoom";
import "../panels/panel.css";
import "./timeline.css";

/** The axis of a live run is never shorter, so that the first few steps do not stretch across the page. */
const MIN_STEPS = 100;

interface Props {
  /** The player behind the source. Without one, the timeline only shows. */
  player?: Player;
  showBest?: ReadonlySignal<boolean>;
  /** More controls, beside the timeline's own. */
  children?: ComponentChildren;
}

export function Timeline({ source, ...props }: Props & { source: Source }) {
  const view = useSteadyView(source, RHYTHMS.chart);
  return view ? <Run view={view} {...props} /> : <div class="timeline" />;
}

function Run({ view, player, showBest, children }: Props & { view: View }) {
  const { panels, time } = useStrings();
  const { glossary } = useRunWords(view.info);
  const { info, timeline } = view;
  const last = Math.max(info.trace ? 1 : MIN_STEPS, timeline.end, gateOf(view.frame)?.step ?? 0);
  const zoom = useZoom(view, { from: 0, to: last }, player?.playing.value ?? true);
  const { range } = zoom;
  const series = useDetail(player, view, range);
  const rows = rowsOf(view, series, timeline);
  const hasProbes = !info.trace && !shrinksFreely(info);
  const hints = { ...glossary, jumps: glossary.jump, bests: time.bestsHint, edits: time.editsHint };
  return (
    <section class="timeline" aria-label={panels.timeline.title} style={{ "--axis-width": `${GUTTER}px` }}>
      <div class="timeline-head">
        <Key view={view} live={!bestOverLive(view.frame, showBest?.value ?? false)} />
        <div class="timeline-tools">
          {player && <Tools player={player} zoom={zoom} end={timeline.end} />}
          {children}
        </div>
      </div>
      <div class="timeline-body">
        <Chart view={view} series={series} range={range} />
        {zoom.zoomed && (
          <span class="timeline-range">{time.inSight(Math.ceil(range.from), Math.floor(range.to))}</span>
        )}
        {player && <Playhead player={player} zoom={zoom} />}
        {rows.length > 0 && <EventRows rows={rows} range={range} hints={hints} player={player} />}
        {hasProbes && (
          <ProbeRow probes={timeline.probes} range={range} hint={glossary.probe} player={player} />
        )}
      </div>
    </section>
  );
}

/** Its figures are of the live layout, so they show only beside that. */
function Key({ view, live }: { view: View; live: boolean }) {
  const say = useStrings().panels.timeline;
  const { glossary } = useRunWords(view.info);
  const { energy, centroid } = view.frame.scene;
  return (
    <p class="timeline-key">
      <span class="timeline-energy">
        <Term hint={glossary.energy}>{say.energy}</Term> {live && <b>{brief(energy)}</b>}
      </span>
      {centroid && (
        <span class="timeline-offset">
          <Term hint={glossary.offset}>{say.offset}</Term>{" "}
          {live && <b>{withUnit(brief(centroid.offset), view.info.units.length)}</b>}
        </span>
      )}
      {gateOf(view.frame) && (
        <span class="timeline-gate-key">
          <Term hint={glossary.gate}>{say.gate}</Term>
        </span>
      )}
      <span class="timeline-scale">{say.scale}</span>
    </p>
  );
}

function Chart({ view, series, range }: { view: View; series: Series; range: StepRange }) {
  const host = useRef<HTMLDivElement>(null);
  const palette = usePalette(host);
  const [plot, setPlot] = useState<Plot | undefined>(undefined);
  useEffect(() => {
    if (!host.current || !palette) return;
    const created = createPlot(host.current, palette);
    setPlot(created);
    return created.dispose;
  }, [palette]);
  const balanced = view.frame.scene.centroid !== undefined;
  const gate = gateOf(view.frame);
  const drawn = useMemo(() => curves(series, gate?.energy), [series, gate?.energy]);
  useLayoutEffect(() => plot?.draw(drawn, range, balanced), [plot, drawn, range.from, range.to, balanced]);
  return (
    <>
      <div ref={host} class="timeline-chart" data-stride={series.stride} aria-hidden="true" />
      {gate && <GateMark along={along(range, gate.step)} energy={gate.energy} range={drawn} />}
    </>
  );
}

/** Where the latest descent meets its gate. */
function gateOf(frame: Frame) {
  const { gate } = frame.search;
  return gate && !frame.end ? { step: descentBegan(frame) + gate.moves, energy: gate.energy } : undefined;
}

/** The gate's energy as a level across the plot, and its move as a wall above that level. */
function GateMark({
  along,
  energy,
  range: { top, floor },
}: {
  along: number;
  energy: number;
  range: Curves;
}) {
  const depth = (top - Math.log10(energy)) / (top - floor);
  return (
    <div
      class="timeline-gate"
      style={{ marginBlock: `${PADDING}px`, "--along": along, "--depth": depth }}
      aria-hidden="true"
    >
      <span />
    </div>
  );
}
