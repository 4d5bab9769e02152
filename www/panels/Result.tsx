import { useComputed } from "@preact/signals";
import type { Best, Published } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { brief, exact } from "../i18n/numbers";
import { givenSize } from "../i18n/sizes";
import { leadOver, SAME_RADIUS } from "../player/published";
import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Source, View } from "../player/types";
import { onDemand } from "../ui/onDemand";
import { Term } from "../ui/Term";
import { Unit } from "../ui/Unit";
import { wordBound } from "./bounds";
import { certifiedSize, unbalance, wantsAnswer } from "./facts";
import { Measure } from "./Measure";
import { useRunWords } from "./words";
import "./result.css";

const Properties = onDemand(async () => (await import("./Properties")).Properties);

type Words = Strings["panels"]["result"];

export function Result({ source }: { source: Source }) {
  const t = useStrings();
  const say = t.panels.result;
  const view = useComputed(() => (source.view.value?.frame.end ? source.view.value : undefined)).value;
  if (!view) return <SoFar source={source} />;
  const { frame, info } = view;
  const asked = info.radius === undefined ? undefined : givenSize(info, info.radius);
  if (frame.end?.kind === "impossible") {
    return (
      <NoLayout
        title={say.impossible(info, "needs" in frame.end.bound ? asked : undefined)}
        why={wordBound(t, frame.end.bound, info)}
      />
    );
  }
  if (frame.end?.kind === "notFound" || !frame.best) {
    return <NoLayout title={say.notFound(info, asked)} why={say.notFoundWhy} />;
  }
  return <Certified best={frame.best} view={view} />;
}

/** A long search gains little after its first moments, so its figures do not wait for its end. */
function SoFar({ source }: { source: Source }) {
  const say = useStrings().panels.result;
  const view = useSteadyView(source, RHYTHMS.figures);
  if (!view?.frame.best || !wantsAnswer(view) || view.frame.step === 0) return null;
  return (
    <section class="result" aria-label={say.soFar}>
      <h2>{say.soFar}</h2>
      <dl>
        <Properties best={view.frame.best} view={view} />
      </dl>
    </section>
  );
}

function NoLayout({ title, why }: { title: string; why: string }) {
  return (
    <section class="result" aria-label={useStrings().panels.result.title}>
      <h2 class="result-refusal">{title}</h2>
      <p>{why}</p>
    </section>
  );
}

function Certified({ best, view }: { best: Best; view: View }) {
  const { frame, info, setup } = view;
  const say = useStrings().panels.result;
  const { glossary } = useRunWords(info);
  const unit = info.units.length;
  const { count } = frame;
  const lead = leadOver(info.published, best.radius);
  return (
    <section class="result certified" aria-label={say.title}>
      <h2>
        <Term hint={glossary.certified}>{count ? say.count : say.size(info)}</Term>
      </h2>
      <p class="result-radius" data-box={!count && info.aspect !== undefined}>
        {count ? say.found(info, count.found) : certifiedSize(best.radius, frame, info)}
        {!count && <Unit name={unit} />} ✓
      </p>
      {count && <p class="result-lead">{count.found < count.atMost ? say.atMost(count.atMost) : say.most}</p>}
      {lead && <p class="result-lead">{say.below(lead.years)}</p>}
      <dl>
        <Measure name={say.gap} hint={glossary.gap} value={optional(best.gap)} unit={unit} />
        <Measure name={say.offset} hint={glossary.offset} value={optional(best.offset)} unit={unit} />
        <Measure
          name={say.unbalance}
          hint={glossary.unbalance}
          value={optional(unbalance(info, frame, best.offset))}
        />
        {(setup.problem.kind !== "instance" || count || info.aspect) && (
          <Properties best={best} view={view} />
        )}
        {info.published.map((paper) => (
          <Paper key={paper.method} paper={paper} ours={best.radius} />
        ))}
      </dl>
    </section>
  );
}

function Paper({ paper, ours }: { paper: Published; ours: number }) {
  const { panels, methods } = useStrings();
  const say = panels.result;
  const { caveat } = methods[paper.method];
  return (
    <div class="result-paper">
      <dt>{say.paper(paper.method, paper.year)}</dt>
      <dd>
        {exact(paper.radius)} <span class="muted">{compare(say, ours, paper.radius)}</span>
      </dd>
      {paper.maxUnbalance !== undefined && <dd class="result-note">{say.rule(paper.maxUnbalance)}</dd>}
      {caveat && <dd class="result-note">{caveat}</dd>}
    </div>
  );
}

const optional = (value: number | undefined) => (value === undefined ? undefined : brief(value));

function compare(say: Words, ours: number, theirs: number): string {
  if (Math.abs(ours - theirs) <= SAME_RADIUS) return say.matches(SAME_RADIUS);
  return ours > theirs ? say.larger(ours / theirs - 1) : say.smaller(1 - ours / theirs);
}
