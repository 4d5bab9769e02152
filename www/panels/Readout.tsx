import type { Signal } from "@preact/signals";
import type { RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { count } from "../i18n/numbers";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source, View } from "../player/types";
import { bestOverLive } from "../stage/onStage";
import { Icon } from "../ui/Icon";
import { Term } from "../ui/Term";
import { Unit } from "../ui/Unit";
import { certifiedSize, liveRadius, shrinksFreely } from "./facts";
import { useRunWords } from "./words";
import "./readout.css";

export function Readout({ source, showBest }: { source: Source; showBest: Signal<boolean> }) {
  const say = useStrings().panels.readout;
  const view = useSteadyView(source, RHYTHMS.figures);
  const { glossary } = useRunWords(view?.info);
  if (!view) return null;
  const { frame, info } = view;
  return (
    <div class="readout" data-box={info.aspect !== undefined}>
      <Live view={view} hidden={Boolean(bestOverLive(frame, showBest.value))} />
      {frame.best && !info.trace && (
        <div class="readout-best">
          <Term hint={glossary.certified}>{frame.count ? say.found : say.best(info)}</Term>
          {(!frame.end || showBest.value) && <BestToggle showBest={showBest} />}
          <p class="readout-radius">
            {frame.count ? count(frame.count.found) : certifiedSize(frame.best.radius, frame, info)}
            {!frame.count && <Unit name={info.units.length} />}
            <span class="readout-tick"> ✓</span>
          </p>
          {frame.count ? (
            <Term hint={say.atMostHint}>{say.atMost(frame.count.atMost)}</Term>
          ) : (
            <Record info={info} />
          )}
        </div>
      )}
    </div>
  );
}

function Live({ view, hidden }: { view: View; hidden: boolean }) {
  const { info } = view;
  const { glossary } = useRunWords(info);
  const live = liveRadius(view, useStrings().panels.readout);
  if (!live) return null;
  const hint = shrinksFreely(info) ? glossary.pressure : glossary.probe;
  return (
    <div class="readout-tried" data-hidden={hidden}>
      {info.trace ? live.name : <Term hint={hint}>{live.name}</Term>}
      <p class="readout-radius">
        {live.radius ?? "–"}
        {live.radius && !info.trace && <Unit name={info.units.length} />}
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
