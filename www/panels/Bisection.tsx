import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Bracket, Probe, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { span } from "../i18n/sizes";
import { seekFrom } from "../player/seeks";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player, Source, View } from "../player/types";
import { Term } from "../ui/Term";
import { bracketEnds, countFree, probeSize, probeState, shrinksFreely } from "./facts";
import { GoThere } from "./GoThere";
import { useRunWords } from "./words";
import "./panel.css";
import "./bisection.css";

/** The bracket halves with each row, so after this many it is drawn at full width again. */
const ROWS_PER_SCALE = 4;

const width = ({ low, high }: Bracket) => high - low;

interface Seekable {
  seek?: Player["seek"];
}

interface ProbesProps extends Seekable {
  probes: Probe[];
  info: RunInfo;
}

export function Bisection({ source, seek }: Seekable & { source: Source }) {
  const say = useStrings().panels.bisection;
  const view = useSteadyView(source, RHYTHMS.figures);
  const { glossary } = useRunWords(view?.info);
  if (!view || shrinksFreely(view.info)) return null;
  const { bracket, probes } = view.frame;
  const latest = probes.at(-1);
  if (view.info.howMany) return <Counting view={view} />;
  return (
    <section class="bisection">
      <header class="panel-head">
        <h2>
          <Term hint={bracket ? glossary.bisection : glossary.probe}>
            {bracket ? say.title : say.givenTitle}
          </Term>
        </h2>
        {bracket && (
          <span class="bisection-bounds">{say.bracket(...bracketEnds(bracket, view.frame, view.info))}</span>
        )}
      </header>
      {latest ? (
        <Probes key={view.runId} probes={probes} info={view.info} seek={seek} />
      ) : (
        <p class="bisection-foot">{say.none(view.info)}</p>
      )}
      {latest && (
        <p class="bisection-foot">
          <Term hint={glossary.budget}>{say.spent(latest.steps, latest.budget)}</Term>
          {bracket && <span>{say.width(span(view.info, width(bracket)))}</span>}
        </p>
      )}
    </section>
  );
}

/** A count's probes all have the same container, so only the one in hand is told. */
function Counting({ view: { frame, info } }: { view: View }) {
  const say = useStrings().panels.bisection;
  const { glossary } = useRunWords(info);
  const probe = frame.probes.at(-1);
  if (!probe || frame.end) return null;
  return (
    <section class="bisection">
      <h2>{say.counting(info, countFree(frame.scene))}</h2>
      <p class="bisection-foot">
        <Term hint={glossary.budget}>{say.spent(probe.steps, probe.budget)}</Term>
      </p>
    </section>
  );
}

function Probes({ probes, info, seek }: ProbesProps) {
  const say = useStrings().panels.bisection;
  const list = useRef<HTMLOListElement>(null);
  const row = (index: number) => <Row key={index} probes={probes} index={index} info={info} seek={seek} />;
  const latest = probes.length - 1;
  // Only the latest probe ever changes.
  const settled = useMemo(() => Array.from({ length: latest }, (_, index) => row(index)), [latest]);
  useEffect(() => list.current?.scrollTo({ top: list.current.scrollHeight }), [latest]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol ref={list} class="probes" aria-label={say.probes} tabIndex={0}>
      {[...settled, row(latest)]}
    </ol>
  );
}

function Row({ probes, index, info, seek }: ProbesProps & { index: number }) {
  const { panels, time } = useStrings();
  const { bisection: say, verdicts } = panels;
  const probe = probes[index];
  if (!probe) return null;
  const whole = probes[0]?.bracket;
  const scale = probes[index - (index % ROWS_PER_SCALE)]?.bracket;
  const rescales = index > 0 && index % ROWS_PER_SCALE === 0;
  return (
    <li class="probe" data-verdict={probeState(probe)}>
      {rescales && whole && scale && (
        <span class="probe-zoom">{say.zoom(Math.round(width(whole) / width(scale)))}</span>
      )}
      <span class="muted">{index + 1}</span>
      {probe.bracket && scale ? <Span bracket={probe.bracket} scale={scale} /> : <Spent probe={probe} />}
      <span class="probe-radius">
        <GoThere
          label={time.goTo.probe(index + 1, probeSize(probe, info), info)}
          onGo={seek && (() => seekFrom(seek, probe.began, "probeStart"))}
        >
          {probeSize(probe, info)}
        </GoThere>
      </span>
      <span class="probe-verdict">
        {probe.verdict ? verdicts[probe.verdict] : say.running(probe.steps, probe.budget)}
      </span>
    </li>
  );
}

/** A bracket's place within `scale`, with a mark at the midpoint that was tried. */
function Span({ bracket, scale }: { bracket: Bracket; scale: Bracket }) {
  const share = (length: number) => `${(100 * length) / width(scale)}%`;
  return (
    <span>
      <span
        class="probe-span"
        style={{ marginLeft: share(bracket.low - scale.low), width: share(width(bracket)) }}
      />
    </span>
  );
}

function Spent({ probe }: { probe: Probe }) {
  return <span class="probe-spent" style={{ "--spent": `${(100 * probe.steps) / probe.budget}%` }} />;
}
