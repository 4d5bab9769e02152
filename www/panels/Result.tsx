import { useComputed } from "@preact/signals";
import type { Best, Bound, Frame, Published, RunInfo } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { brief, exact, withUnit } from "../i18n/numbers";
import { leadOver, SAME_RADIUS } from "../player/published";
import type { Source } from "../player/types";
import { Term } from "../ui/Term";
import { Unit } from "../ui/Unit";
import { certifiedRadius, itemName, unbalance } from "./facts";
import { useRunWords } from "./words";
import "./result.css";

type Words = Strings["panels"]["result"];

export function Result({ source }: { source: Source }) {
  const say = useStrings().panels.result;
  const view = useComputed(() => (source.view.value?.frame.end ? source.view.value : undefined)).value;
  if (!view) return null;
  const { frame, info } = view;
  const asked = withUnit(exact(info.radius ?? frame.scene.container), info.units.length);
  if (frame.end?.kind === "impossible") {
    return <NoLayout title={say.impossible(asked)} why={proof(say, frame.end.bound, info)} />;
  }
  if (frame.end?.kind === "notFound" || !frame.best) {
    return <NoLayout title={say.notFound(asked)} why={say.notFoundWhy} />;
  }
  return <Certified best={frame.best} frame={frame} info={info} />;
}

function NoLayout({ title, why }: { title: string; why: string }) {
  return (
    <section class="result" aria-label={useStrings().panels.result.title}>
      <h2 class="result-refusal">{title}</h2>
      <p>{why}</p>
    </section>
  );
}

function Certified({ best, frame, info }: { best: Best; frame: Frame; info: RunInfo }) {
  const say = useStrings().panels.result;
  const { glossary } = useRunWords(info);
  const unit = info.units.length;
  const lead = leadOver(info.published, best.radius);
  return (
    <section class="result certified" aria-label={say.title}>
      <h2>
        <Term hint={glossary.certified}>{say.radius}</Term>
      </h2>
      <p class="result-radius">
        {certifiedRadius(best.radius, frame)}
        <Unit name={unit} /> ✓
      </p>
      {lead && <p class="result-lead">{say.below(lead.years)}</p>}
      <dl>
        <Measure name={say.gap} hint={glossary.gap} value={best.gap} unit={unit} />
        <Measure name={say.offset} hint={glossary.offset} value={best.offset} unit={unit} />
        <Measure name={say.unbalance} hint={glossary.unbalance} value={unbalance(info, frame, best.offset)} />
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

interface MeasureProps {
  name: string;
  hint: string;
  value: number | undefined;
  unit?: string;
}

function Measure({ name, hint, value, unit = "" }: MeasureProps) {
  if (value === undefined) return null;
  return (
    <div class="result-measure">
      <dt>
        <Term hint={hint}>{name}</Term>
      </dt>
      <dd>{withUnit(brief(value), unit)}</dd>
    </div>
  );
}

function compare(say: Words, ours: number, theirs: number): string {
  if (Math.abs(ours - theirs) <= SAME_RADIUS) return say.matches(SAME_RADIUS);
  return ours > theirs ? say.larger(ours / theirs - 1) : say.smaller(1 - ours / theirs);
}

function proof(say: Words, bound: Bound, info: RunInfo): string {
  switch (bound.kind) {
    case "largest":
      return say.largest(info, itemName(info, bound.item), bound.needs);
    case "twoLargest":
      return say.twoLargest(info, itemName(info, bound.first), itemName(info, bound.second), bound.needs);
    case "area":
      return say.area(info, bound.needs);
  }
}
