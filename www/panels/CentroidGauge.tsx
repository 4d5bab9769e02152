import type { ReadonlySignal } from "@preact/signals";
import { useStrings } from "../i18n";
import { brief, withUnit } from "../i18n/numbers";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source } from "../player/types";
import { onStage } from "../stage/onStage";
import { Term } from "../ui/Term";
import { unbalance } from "./facts";
import { gaugePoint, gaugeRings, INNER, RIM } from "./gauge";
import { useRunWords } from "./words";
import "./gauge.css";

export function CentroidGauge({ source, showBest }: { source: Source; showBest: ReadonlySignal<boolean> }) {
  const say = useStrings().panels.gauge;
  const steady = useSteadyView(source, RHYTHMS.picture);
  const view = steady && onStage(steady, showBest.value);
  const { glossary } = useRunWords(view?.info);
  const scene = view?.frame.scene;
  if (!view || !scene?.centroid) return null;
  const { offset, limit } = scene.centroid;
  const [spin, spinLimit] = [offset, limit].map((length) => unbalance(view.info, view.frame, length));
  const length = (value: number) => withUnit(brief(value), view.info.units.length);
  const rings = gaugeRings(scene.container, limit);
  return (
    <section class="gauge" data-balanced={String(offset <= limit)}>
      <h2>
        {spin === undefined ? (
          <Term hint={say.hint(rings.factor)}>{say.title}</Term>
        ) : (
          <Term hint={`${glossary.unbalance} ${say.hint(rings.factor)}`}>{say.unbalanceTitle}</Term>
        )}
      </h2>
      <svg viewBox="-50 -50 100 100" aria-hidden="true">
        <circle class="gauge-rim" r={RIM} />
        {rings.radii.map((radius) => (
          <circle key={radius} class="gauge-ring" r={radius} />
        ))}
        <circle class="gauge-limit" r={INNER} />
        <g class="gauge-centroid" transform={`translate(${gaugePoint(scene.centroid, scene.container)})`}>
          <circle r="5" />
          <path d="M-5 0H5A5 5 0 0 1 0 5V-5A5 5 0 0 0-5 0" />
        </g>
      </svg>
      <p class="gauge-offset">{spin === undefined ? say.offset(length(offset)) : say.unbalance(spin)}</p>
      <p class="muted">
        {say.limit(spinLimit === undefined ? length(limit) : brief(spinLimit))}
        {offset <= limit && " ✓"}
      </p>
    </section>
  );
}
