import type { Signal } from "@preact/signals";
import type { RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { exact } from "../i18n/numbers";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source, View } from "../player/types";
import { Icon } from "../ui/Icon";
import { Term } from "../ui/Term";
import { Unit } from "../ui/Unit";
import { certifiedRadius, probeRadius, roughRadius, shrinksFreely } from "./facts";
import { useRunWords } from "./words";
import "./readout.css";

export function Readout({ source, showBest }: { source: Source; showBest: Signal<boolean> }) {
  const say = useStrings().panels.readout;
  const view = useSteadyView(source, RHYTHMS.figures);
  const { glossary } = useRunWords(view?.info);
  if (!view) return null;
  const { frame, info } = view;
  if (info.trace) return <Traced view={view} />;
  return (
    <div class="readout">
      {shrinksFreely(info) ? <Wall view={view} /> : <Tried view={view} />}
      {frame.best && (
        <div class="readout-best">
          <Term hint={glossary.certified}>{say.best}</Term>
          {(!frame.end || showBest.value) && <BestToggle showBest={showBest} />}
          <p class="readout-radius">
            {certifiedRadius(frame.best.radius, frame)}
            <Unit name={info.units.length} /> ✓
          </p>
          <Record info={info} />
        </div>
      )}
    </div>
  );
}

function Traced({ view }: { view: View }) {
  return (
    <div class="readout">
      <div class="readout-tried">
        {useStrings().panels.readout.traced}
        <p class="readout-radius">{roughRadius(view.frame.scene.container)}</p>
      </div>
    </div>
  );
}

function Tried({ view: { frame, info } }: { view: View }) {
  const say = useStrings().panels.readout;
  const { glossary } = useRunWords(info);
  const probe = frame.end ? undefined : frame.probes.at(-1);
  const radius = info.radius === undefined ? probe && probeRadius(probe) : exact(info.radius);
  if (!radius && frame.end) return null;
  return (
    <div class="readout-tried">
      <Term hint={glossary.probe}>{info.radius === undefined ? say.trying : say.given}</Term>
      <p class="readout-radius">
        {radius ?? "–"}
        {radius && <Unit name={info.units.length} />}
      </p>
    </div>
  );
}

function Wall({ view: { frame, info } }: { view: View }) {
  const say = useStrings().panels.readout;
  const { glossary } = useRunWords(info);
  if (frame.end) return null;
  return (
    <div class="readout-tried">
      <Term hint={glossary.pressure}>{say.wall}</Term>
      <p class="readout-radius">
        {frame.line > 0 ? roughRadius(frame.scene.container) : "–"}
        {frame.line > 0 && <Unit name={info.units.length} />}
      </p>
    </div>
  );
}

function Record({ info }: { info: RunInfo }) {
  const { panels, methods } = useStrings();
  const say = panels.readout;
  const [least] = info.published.toSorted((a, b) => a.radius - b.radius);
  if (!least) return null;
  const { caveat } = methods[least.method];
  return (
    <p class="readout-published">
      <Term hint={say.publishedHint(least.method, least.year, caveat)}>{say.published(least.radius)}</Term>
      {caveat && <small>{say.withOverlap}</small>}
    </p>
  );
}

function BestToggle({ showBest }: { showBest: Signal<boolean> }) {
  const name = useStrings().panels.readout.showBest;
  function toggle() {
    showBest.value = !showBest.value;
  }
  return (
    <button
      type="button"
      class="readout-toggle"
      aria-label={name}
      title={name}
      aria-pressed={showBest.value}
      onClick={toggle}
    >
      <Icon name="eye" />
    </button>
  );
}
