import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame, Probe } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief } from "../i18n/numbers";
import type { Source, View } from "../player/types";
import { Term } from "../ui/Term";
import { type Curves, curves, jumpStretches } from "./curves";
import { descentBegan, probeState, shrinksFreely } from "./facts";
import { createPlot, GUTTER, PADDING, type Plot } from "./plot";
import { RHYTHMS, useSteadyView } from "./steady";
import { usePalette } from "./usePalette";
import { useWords } from "./words";
import "./panel.css";
import "./timeline.css";

/** The axis is never shorter, so that the first few steps do not stretch across the page. */
const MIN_STEPS = 100;

const MARKS = { fits: "✓", notFound: "✕", running: "" };

interface TrackProps {
  view: View;
  lastStep: number;
}

export function Timeline({ source }: { source: Source }) {
  const say = useStrings().panels.timeline;
  const view = useSteadyView(source, RHYTHMS.chart);
  const { glossary } = useWords(view?.info);
  if (!view) return <div class="timeline" />;
  const track = { view, lastStep: Math.max(MIN_STEPS, view.frame.step, gateOf(view.frame)?.step ?? 0) };
  const jumps = view.info.marks.includes("jumps");
  return (
    <section
      class="timeline"
      data-jumps={String(jumps)}
      aria-label={say.title}
      style={{ "--axis-width": `${GUTTER}px` }}
    >
      <Key view={view} />
      <Chart {...track} />
      {jumps && (
        <>
          <span>
            <Term hint={glossary.jump}>{say.jumps}</Term>
          </span>
          <JumpTrack {...track} />
        </>
      )}
      {shrinksFreely(view.info) ? <BestRow {...track} /> : <ProbeRow {...track} />}
    </section>
  );
}

function ProbeRow({ view, lastStep }: TrackProps) {
  const say = useStrings().panels.timeline;
  return (
    <>
      <span>
        <Term hint={useWords(view.info).glossary.probe}>{say.probes}</Term>
      </span>
      <div class="timeline-probes">
        {view.frame.probes.map((probe, index) => (
          <ProbeBar key={index} probe={probe} place={index + 1} lastStep={lastStep} />
        ))}
      </div>
    </>
  );
}

function BestRow({ view, lastStep }: TrackProps) {
  const say = useStrings().panels.timeline;
  const ticks = view.frame.improvements.map(({ step }) => `M${((1000 * step) / lastStep).toFixed(1)} 1V5`);
  return (
    <>
      <span>
        <Term hint={say.bestsTrack}>{say.bests}</Term>
      </span>
      <svg
        class="timeline-bests"
        viewBox="0 0 1000 6"
        preserveAspectRatio="none"
        role="img"
        aria-label={say.bestsTrack}
      >
        <path d={ticks.join("")} />
      </svg>
    </>
  );
}

function Key({ view }: { view: View }) {
  const say = useStrings().panels.timeline;
  const { glossary } = useWords(view.info);
  const { energy, centroid } = view.frame.scene;
  return (
    <p class="timeline-key">
      <span class="timeline-energy">
        <Term hint={glossary.energy}>{say.energy}</Term> <b>{brief(energy)}</b>
      </span>
      {centroid && (
        <span class="timeline-offset">
          <Term hint={glossary.offset}>{say.offset}</Term> <b>{brief(centroid.offset)}</b>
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

function Chart({ view, lastStep }: TrackProps) {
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
  const drawn = useMemo(() => curves(view.timeline, gate?.energy), [view.timeline, gate?.energy]);
  useLayoutEffect(() => plot?.draw(drawn, lastStep, balanced), [plot, drawn, lastStep, balanced]);
  return (
    <>
      <div ref={host} class="timeline-chart" aria-hidden="true" />
      {gate && <GateMark along={gate.step / lastStep} energy={gate.energy} range={drawn} />}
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

function JumpTrack({ view, lastStep }: TrackProps) {
  const label = useStrings().panels.timeline.jumpCount(view.frame.jumpCount);
  const x = (step: number) => ((1000 * step) / lastStep).toFixed(1);
  const path = jumpStretches(view.timeline).map(([first, last]) => `M${x(first)} 1H${x(last)}`);
  return (
    <svg class="timeline-jumps" viewBox="0 0 1000 2" preserveAspectRatio="none" role="img" aria-label={label}>
      <path d={path.join("")} />
    </svg>
  );
}

function ProbeBar({ probe, place, lastStep }: { probe: Probe; place: number; lastStep: number }) {
  const { timeline: say, verdicts } = useStrings().panels;
  const state = probeState(probe);
  const share = (steps: number) => `${((100 * steps) / lastStep).toFixed(2)}%`;
  return (
    <span
      data-verdict={state}
      title={say.probe(place, verdicts[state])}
      style={{ left: share(probe.began), width: share(probe.steps) }}
    >
      <span>{`${place} ${MARKS[state]}`}</span>
    </span>
  );
}
