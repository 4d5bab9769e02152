import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Probe } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief } from "../i18n/numbers";
import type { Source, View } from "../player/types";
import { Term } from "../ui/Term";
import { curves, jumpStretches } from "./curves";
import { probeState } from "./facts";
import { createPlot, GUTTER, type Plot } from "./plot";
import { RHYTHMS, useSteadyView } from "./steady";
import { usePalette } from "./usePalette";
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
  const { timeline: say, glossary } = useStrings().panels;
  const view = useSteadyView(source, RHYTHMS.chart);
  if (!view) return <div class="timeline" />;
  const track = { view, lastStep: Math.max(MIN_STEPS, view.frame.step) };
  return (
    <section class="timeline" aria-label={say.title} style={{ "--axis-width": `${GUTTER}px` }}>
      <Key view={view} />
      <Chart {...track} />
      <span>
        <Term hint={glossary.jump}>{say.jumps}</Term>
      </span>
      <JumpTrack {...track} />
      <span>
        <Term hint={glossary.probe}>{say.probes}</Term>
      </span>
      <div class="timeline-probes">
        {view.frame.probes.map((probe, index) => (
          <ProbeBar key={index} probe={probe} place={index + 1} lastStep={track.lastStep} />
        ))}
      </div>
    </section>
  );
}

function Key({ view }: { view: View }) {
  const { timeline: say, glossary } = useStrings().panels;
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
  useLayoutEffect(
    () => plot?.draw(curves(view.timeline), lastStep, balanced),
    [plot, view.timeline, lastStep, balanced],
  );
  return <div ref={host} class="timeline-chart" aria-hidden="true" />;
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
