import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { DEFAULT_LAYERS, Legend } from "../controls/Legend";
import type { ViewProps } from "../link/view";
import type { View } from "../player/types";
import { Segmented } from "../ui/Segmented";
import { AddressedBench } from "./address";
import type { Bench } from "./bench";
import { LETTERS } from "./comparison";
import { LaneCard } from "./LaneCard";
import { Notices } from "./Notices";
import { Plot } from "./Plot";
import { ProblemBar } from "./ProblemBar";
import { QuestionMenu } from "./QuestionMenu";
import { SpokenStandings } from "./SpokenStandings";
import { StudyPanel } from "./StudyPanel";
import { Transport } from "./Transport";
import { useCompareWords } from "./words";
import "./compare.css";

/** Two to four runs of one problem, side by side. */
export function Compare(props: ViewProps) {
  const t = useCompareWords();
  const addressed = useMemo(() => new AddressedBench(props), []);
  useEffect(() => addressed.start(), [addressed]);
  const { bench } = addressed;
  const layers = useSignal(DEFAULT_LAYERS);
  const showBest = useShowBest(bench);
  const legendSource = useLegendSource(bench);
  const lanes = bench.lanes.value;

  return (
    <div class="compare">
      <header>{props.nav}</header>
      <main>
        <Notices bench={bench} />
        <ProblemBar bench={bench} link={() => addressed.link()} />
        <QuestionMenu bench={bench} />
        <div class="compare-lanes" data-lanes={lanes.length}>
          {lanes.map((lane, index) => (
            <LaneCard
              key={LETTERS[index]}
              {...{ bench, lane, index, layers, showBest }}
              onOpen={() => addressed.openInWorkbench(lane)}
            />
          ))}
        </div>
        <div class="compare-key">
          <Legend source={legendSource} layers={layers} />
          <Segmented
            {...t.showing}
            value={showBest.value ? "best" : "live"}
            onChoose={(which) => (showBest.value = which === "best")}
          />
        </div>
        <div class="compare-race">
          <Transport bench={bench} />
          <Plot bench={bench} />
          <SpokenStandings bench={bench} />
        </div>
        <StudyPanel bench={bench} />
      </main>
    </div>
  );
}

/** The stages turn to their results when the budget is spent, and back to the search on leaving its end. */
function useShowBest({ clock, comparison }: Bench) {
  const showBest = useSignal(false);
  const isSpent = useComputed(() => clock.work.value >= comparison.value.budget);
  useSignalEffect(() => {
    showBest.value = isSpent.value;
  });
  return showBest;
}

/** One legend serves all the stages, so it sees a run that draws every lane's marks. */
function useLegendSource({ lanes }: Bench) {
  const runs = useComputed(() => lanes.value.map(({ view }) => view.value?.runId).join());
  const changes = useMemo(() => ({ count: 0 }), []);
  const view = useComputed((): View | undefined => {
    const views = runs.value ? lanes.peek().flatMap((lane) => lane.view.peek() ?? []) : [];
    const [first] = views;
    const marks = views.flatMap(({ info }) => info.marks);
    return first && { ...first, runId: ++changes.count, info: { ...first.info, marks } };
  });
  return useMemo(() => ({ view }), [view]);
}
