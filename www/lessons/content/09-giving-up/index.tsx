import { useEffect, useMemo, useState } from "preact/hooks";
import type { GateScore } from "#wasm/quasipack.js";
import { FIRST_CONDITIONS } from "../../../experiment/ConditionsForm";
import { isPapersChoice } from "../../../experiment/GateTable";
import { ExperimentRunner } from "../../../experiment/runner";
import { useStrings, useWords } from "../../../i18n";
import { brief, count, exact } from "../../../i18n/numbers";
import type { Player } from "../../../player/types";
import { usePlayer } from "../../../player/usePlayer";
import type { Lesson, LessonProps } from "../../lesson";
import { Reading, Slider } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { Pair } from "../../parts/Pair";
import { Prose } from "../../parts/Prose";
import { RunStage } from "../../parts/RunStage";
import { useNote, useWatch } from "../../parts/Sitting";
import { useDirector } from "../../parts/useDirector";
import { seeds, useSurvey } from "../../parts/useSurvey";
import { Curves, MOVES } from "./Curves";
import { en } from "./en";
import { type Descent, descentOf, type Gate, gatedBy, startOf } from "./starts";
import { zh } from "./zh";

const LAYERS = only("overlaps", "pain");
const SEEDS = seeds(30);
const SURVEY = SEEDS.map(startOf);
/** Early on, the one that will fail is ahead. */
const RIVALS = { A: "6", B: "7" };
const LETTERS = { [RIVALS.A]: "A", [RIVALS.B]: "B" };
const EARLY = 100;
const UNFOLDING_MILLISECONDS = 4000;
/** It stops nobody. */
const IDLE_GATE: Gate = { moves: 5000, energy: 1 };

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const players = [usePlayer(assets, startOf(RIVALS.A)), usePlayer(assets, startOf(RIVALS.B))] as const;
  const direct = useDirector(players[0]);
  const survey = useSurvey(assets, SURVEY, "descentEnd");
  const descents = useMemo(
    () => survey?.map((end, index) => descentOf(end, SEEDS[index] ?? "")) ?? [],
    [survey],
  );
  const report = useExperiment(assets);
  const bet = useNote<keyof typeof RIVALS>("guess");
  const [upTo, setUpTo] = useState(EARLY);
  const chosen = useNote<Gate>("gate");
  const found = useNote("found", false);
  const [guess, moved] = [bet.value, chosen.value];
  const setMoved = (gate: Gate) => (chosen.value = gate);
  useWatch(...players);

  const rivals = descents.filter(({ seed }) => seed in LETTERS);
  const loaded = players.every(({ view }) => view.value);
  const showMove = (move: number) =>
    Promise.all(rivals.map((rival, side) => goTo(players[side], rival, move)));
  useEffect(() => {
    if (!survey || !loaded) return;
    direct((take) =>
      take.sweep(guess ? UNFOLDING_MILLISECONDS : 0, async (share) => {
        const move = guess ? Math.round(EARLY * (MOVES.to / EARLY) ** share) : EARLY;
        await showMove(move);
        setUpTo(move);
      }),
    );
  }, [survey, loaded, guess]);

  const unfolded = upTo === MOVES.to;
  const gate = moved ?? (unfolded ? IDLE_GATE : undefined);
  const gates = report?.gates ?? [];
  const score = gates.find(({ moves, energy }) => moves === gate?.moves && energy === gate.energy);
  const measured = report?.progress === 1 ? report : undefined;
  const isBest = !!measured && !!score && gates.every(({ gain = 0 }) => gain <= (score.gain ?? 0));
  useEffect(() => {
    if (isBest) found.value = true;
  }, [isBest]);

  const winner = rivals.find(({ succeeds }) => succeeds);
  const loser = rivals.find(({ succeeds }) => !succeeds);
  const papers = measured?.gates.find(isPapersChoice);
  const sides = players.map((player, side) => ({
    heading: t.side(side === 0 ? "A" : "B", brief(player.view.value?.frame.scene.energy ?? 0)),
    stage: <RunStage source={player} layers={LAYERS} />,
  }));
  return (
    <>
      <Figure
        player={players[1]}
        opens={moved && { setup: gatedBy(moved) }}
        below={gate ? <Scores score={score} /> : <Reading name={t.plot.moves}>{count(upTo)}</Reading>}
        caption={gate ? t.captions.gate(report?.starts ?? 0) : t.captions.starts(SEEDS.length)}
      >
        <div class="starts" data-tuning={moved !== undefined}>
          <Pair sides={sides} />
          <Curves
            {...{ descents, gate, gates: gate ? gates : [], onGate: setMoved }}
            letters={LETTERS}
            upTo={moved ? MOVES.to : upTo}
          />
        </div>
      </Figure>
      <Prose>
        <p>{t.intro}</p>
        <Predict
          ask={t.bet.ask(EARLY)}
          choices={t.bet.choices}
          guess={guess}
          onGuess={(choice) => (bet.value = choice)}
          outcome={unfolded && winner ? (winner.seed === RIVALS.A ? "A" : "B") : undefined}
          response={
            loser && t.bet.response(loser.moves, descents.filter((one) => one.succeeds).length, SEEDS.length)
          }
        />
        <p>{t.gate}</p>
        <Task
          ask={t.tune.ask}
          done={found.value}
          response={moved && (measured && score ? t.tune.response(score, isBest) : t.tune.measuring)}
        >
          <GateSliders gates={gates} gate={gate ?? IDLE_GATE} onGate={setMoved} />
        </Task>
        {papers && <p>{t.honestly(papers)}</p>}
      </Prose>
    </>
  );
}

function useExperiment(assets: LessonProps["assets"]) {
  const runner = useMemo(() => new ExperimentRunner(assets), [assets]);
  useWatch(runner);
  useEffect(() => {
    void runner.run(FIRST_CONDITIONS);
    return runner.stop;
  }, [runner]);
  return runner.measurement.value?.report;
}

/** A start that fails stays where it stopped. One that succeeds goes on to be certified. */
function goTo(player: Player | undefined, { succeeds, moves, lead }: Descent, move: number) {
  return player?.seek(lead + (succeeds ? move : Math.min(move, moves)));
}

function Scores({ score }: { score: GateScore | undefined }) {
  const t = useWords({ en, zh }).scores;
  const { rate, times, none } = useStrings().experiment;
  const written = (value: number | undefined, write: typeof rate) =>
    value === undefined ? none : write(value);
  return (
    <>
      <Reading name={t.starts}>{written(score?.speedUp, times)}</Reading>
      <Reading name={t.lost}>{written(score?.misjudged, rate)}</Reading>
      <Reading name={t.gain} tone="certified">
        {written(score?.gain, times)}
      </Reading>
    </>
  );
}

function GateSliders({ gates, gate, onGate }: { gates: Gate[]; gate: Gate; onGate(gate: Gate): void }) {
  const t = useWords({ en, zh }).tune;
  const slider = (key: keyof Gate, write: typeof count) => {
    const values = [...new Set(gates.map((one) => one[key]))].sort((a, b) => a - b);
    return (
      <Slider
        name={t[key]}
        value={values.indexOf(gate[key])}
        text={write(gate[key])}
        min={0}
        max={values.length - 1}
        step={1}
        onInput={(index) => onGate({ ...gate, [key]: values[index] })}
      />
    );
  };
  return gates.length > 0 ? (
    <>
      {slider("moves", count)}
      {slider("energy", exact)}
    </>
  ) : null;
}

export const lesson: Lesson = { words: { en, zh }, papers: ["ls"], Body };
