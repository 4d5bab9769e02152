import { useEffect, useRef } from "preact/hooks";
import type { RunInfo } from "#wasm/quasipack.js";
import { useRunInfo } from "../controls/useRunInfo";
import { useStrings } from "../i18n";
import { rounded } from "../i18n/numbers";
import { sizeOf } from "../i18n/sizes";
import { Icon } from "../ui/Icon";
import { singleClick } from "../ui/singleClick";
import type { Bench } from "./bench";
import { LETTERS, SEEDS } from "./comparison";
import { EntrantRow } from "./EntrantRow";
import { measureOf, radiusToBeat, wordVerdict } from "./findings";
import { NumberSelect } from "./NumberSelect";
import { useNames } from "./naming";
import type { Entrant, Study } from "./study";
import { useCompareWords, type Words } from "./words";
import "./study.css";

/** In percent. */
const MARGINS = [0.01, 0.1, 0.5, 1, 2, 3, 5, 10];

/** "Run 50 seeds", and what they show. */
export function StudyPanel({ bench }: { bench: Bench }) {
  const t = useCompareWords();
  const { cancel } = useStrings().shell;
  const info = useRunInfo(bench.judge);
  const study = bench.study.value;
  const state = study?.state.value;
  const running = state === "running";
  const canRun = bench.lanes.value.some(({ refusal, player }) => !refusal.value && !player.failure.value);
  const panel = useRef<HTMLElement>(null);
  const wasAskedFor = useRef(false);
  // On a projector the results outgrow the screen, which would leave only the first lane's in sight.
  useEffect(() => {
    if (state === "done" && wasAskedFor.current) panel.current?.scrollIntoView({ block: "nearest" });
    if (state && !running) wasAskedFor.current = false;
  }, [state]);

  function run() {
    wasAskedFor.current = true;
    void bench.runSeeds();
  }

  return (
    <section ref={panel} class="compare-study" aria-label={t.study.title} data-state={state}>
      <div class="study-head">
        <h2>{t.study.title}</h2>
        {running && <progress aria-label={t.study.run(SEEDS)} max={SEEDS} value={study?.progress.value} />}
        {state !== "done" && (
          <button
            type="button"
            class={study ? "button" : "button primary"}
            disabled={!info || !canRun}
            onClick={singleClick(running ? bench.stopSeeds : run)}
          >
            <Icon name={running ? "stop" : "dice"} />
            {running ? cancel : t.study.run(SEEDS)}
          </button>
        )}
      </div>
      <p class="study-verdict" role="status" aria-busy={running} aria-live={running ? "off" : "polite"}>
        {study && info ? wordStudy(t, study, info) : t.study.invitation(SEEDS, bench.comparison.value.budget)}
      </p>
      {study && info && <Results bench={bench} entrants={study.entrants.value} info={info} />}
    </section>
  );
}

function wordStudy(t: Words, study: Study, info: RunInfo): string {
  switch (study.state.value) {
    case "running":
      return t.study.progress(study.progress.value, SEEDS);
    case "cancelled":
      return t.study.cancelled(study.progress.value, SEEDS);
    case "failed":
      return t.study.failed;
    case "done":
      return t.verdict.join([
        ...wordVerdict(t.verdict, study.entrants.value, measureOf(info)),
        t.verdict.scope,
      ]);
  }
}

function Results({ bench, entrants, info }: { bench: Bench; entrants: Entrant[]; info: RunInfo }) {
  const t = useCompareWords().study;
  const { within, variants } = bench.comparison.value;
  const names = useNames(variants);
  const measure = measureOf(info);
  const values = entrants.flatMap(({ outcomes }) => outcomes.map(measure.of)).filter(Number.isFinite);
  const size = radiusToBeat(info, entrants) * (1 + within / 100);
  const limit = { radius: size, size, work: Infinity, count: Math.min(...values) }[measure.kind];
  const yardstick = measure.kind === "size" ? "size" : info.published.length > 0 ? "published" : "found";
  const marked = Number.isFinite(limit) ? [...values, limit] : values;
  const range = { least: Math.min(...marked), most: Math.max(...marked) };

  const watch = ({ letters: [letter = "A"] }: Entrant, seed: number) =>
    bench.edit(({ variants }) => ({
      variants: variants.map((variant, index) =>
        LETTERS[index] === letter ? { ...variant, seed: String(seed) } : variant,
      ),
    }));

  return (
    <>
      <ul class="study-rows">
        {entrants.map((entrant) => (
          <EntrantRow
            key={entrant.letters.join()}
            {...{ entrant, measure, range, limit }}
            name={names.of(entrant.setup)}
            onWatch={(seed) => watch(entrant, seed)}
          />
        ))}
      </ul>
      {values.length > 0 && (
        <>
          <div class="study-axis note" aria-hidden="true">
            <span>{measure.write(range.least)}</span>
            <span>{measure.write(range.most)}</span>
          </div>
          <p class="note">{t.axis[measure.kind]}</p>
        </>
      )}
      {measure.kind === "work" && <p class="note">{t.success.fits}</p>}
      {measure.kind === "count" && <p class="note">{t.success.most}</p>}
      {measure.kind !== "count" && Number.isFinite(limit) && (
        <div class="study-success">
          <p class="note">{t.success[yardstick](sizeOf(info, limit, rounded), within)}</p>
          <NumberSelect
            label={t.within}
            choices={MARGINS}
            value={within}
            write={(margin) => `${margin}%`}
            onChoose={(margin) => bench.edit(() => ({ within: margin }))}
          />
        </div>
      )}
    </>
  );
}
