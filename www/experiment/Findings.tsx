import type { ExperimentReport, GateScore } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { type Cell, GateTable, isPapersChoice } from "./GateTable";
import type { Measurement } from "./runner";

type Words = Strings["experiment"];

/** The top of the paper's claim, which gets the deepest shade. */
const CLAIMED_SPEED_UP = 10;

export function Findings({ conditions, report, running }: Measurement & { running: boolean }) {
  const t = useStrings().experiment;
  const { gates, starts, successes, failures, group } = report;
  return (
    <>
      <div class="experiment-progress">
        <progress aria-label={t.progress} value={report.progress} />
        <p class="note" role="status" aria-busy={running} aria-live={running ? "off" : "polite"}>
          {t.conditions(conditions.radius, conditions.stepSize)} {t.tally(starts, successes, failures, group)}{" "}
          {!running && <b>{shortfalls(t, report).join(" ")}</b>}
        </p>
      </div>
      <div class="gate-tables">
        <GateTable
          words={t.misjudged}
          gates={gates}
          cell={(gate) => rate(t, gate.misjudged, gate.paperMisjudged)}
        />
        <GateTable words={t.missed} gates={gates} cell={(gate) => rate(t, gate.missed, gate.paperMissed)} />
        <GateTable words={t.speedUp} gates={gates} cell={(gate) => speed(t, gate)} />
      </div>
      <p class="experiment-claim">
        {t.claim} <b>{measured(t, gates.find(isPapersChoice))}</b>
      </p>
    </>
  );
}

function shortfalls(t: Words, { progress, successes, failures, group }: ExperimentReport): string[] {
  if (progress < 1) return [t.stopped];
  return [
    ...(successes < group ? [t.fewSuccesses(successes, group)] : []),
    ...(failures < group ? [t.fewFailures(failures, group)] : []),
  ];
}

function rate(t: Words, ours: number | undefined, paper: number): Cell {
  return {
    figure: ours === undefined ? t.none : t.rate(ours),
    aside: t.paperRate(t.rate(paper)),
    fill: ours ?? 0,
  };
}

function speed(t: Words, { speedUp, gain }: GateScore): Cell {
  const times = (ratio: number | undefined) => (ratio === undefined ? t.none : t.times(ratio));
  const fill = Math.min(1, Math.log(speedUp ?? 1) / Math.log(CLAIMED_SPEED_UP));
  return { figure: times(speedUp), aside: t.gain(times(gain)), fill };
}

function measured(t: Words, gate: GateScore | undefined): string {
  if (gate?.speedUp === undefined) return "";
  return gate.gain === undefined ? t.measured(gate.speedUp) : t.measuredWithGain(gate.speedUp, gate.gain);
}
