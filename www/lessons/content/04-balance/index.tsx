import { useSignal } from "@preact/signals";
import { useWords } from "../../../i18n";
import { brief } from "../../../i18n/numbers";
import type { View } from "../../../player/types";
import type { Lesson, LessonProps } from "../../lesson";
import { Board } from "../../parts/Board";
import { endingOf, START_STEP, useBench } from "../../parts/bench";
import { Action } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { Formula } from "../../parts/Formula";
import { only } from "../../parts/layers";
import { discsFrom, type Rules } from "../../parts/layout";
import { Plot, seriesOf } from "../../parts/Plot";
import { Prose } from "../../parts/Prose";
import { useNote } from "../../parts/Sitting";
import { useCourseWords } from "../../words";
import { en } from "./en";
import { zh } from "./zh";

const CONTAINER = 10.3;
const LOPSIDED = discsFrom([
  [5, 0.36, 5.13],
  [4, -6.2, -1.06],
  [3, -2.33, -6.91],
  [3, 4.7, -3.08],
  [2, -6.65, 4.96],
  [2, 7.27, 3.98],
]);
const RULES: Rules = { mass: "area", radius: String(CONTAINER) };
const LAYERS = only("overlaps", "centroid");
/** The time to see the stretched band before it pulls, in milliseconds. */
const LOOK_TIME = 700;
const PULL_TIME = 500;
const LEAST_MOVES = 120;

type Aftermath = "fits" | "overlaps";

const offsetOf = ({ frame }: View) => frame.scene.centroid?.offset ?? 0;

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const course = useCourseWords();
  const bench = useBench(assets, LOPSIDED, RULES);
  const view = bench.player.view.value;
  const guess = useNote<Aftermath>("guess");
  const pulled = useNote<View>("pulled");
  const ended = useNote<View>("ended");
  const balanced = useNote("balanced", false);
  const fineFrom = useSignal<number | undefined>(undefined);

  async function pull(aftermath: Aftermath) {
    [guess.value, pulled.value] = [aftermath, undefined];
    void bench.place(LOPSIDED);
    pulled.value = await bench.seek(START_STEP + 1, LOOK_TIME);
  }

  async function run() {
    const end = await bench.descend(Infinity, ({ frame }) => {
      if (frame.phase === "fine") fineFrom.value = frame.step - START_STEP - 1;
      return frame.phase === "pull" ? PULL_TIME : 0;
    });
    ended.value = end;
    if (end && endingOf(end)?.reason === "solved") balanced.value = true;
  }

  function respondToEnd(end: View) {
    const word = endingOf(end)?.reason === "solved" ? t.run.solved : t.run.stuck;
    return word(end.frame.step - START_STEP, brief(end.frame.scene.energy), brief(offsetOf(end)));
  }

  return (
    <>
      <Figure
        player={bench.player}
        caption={t.caption}
        below={
          view && <Progress view={view} fineFrom={view.frame.phase === "fine" ? fineFrom.value : undefined} />
        }
      >
        <Board
          bench={bench}
          label={t.picture}
          layers={LAYERS}
          extent={CONTAINER}
          reach={({ r }) => CONTAINER - r}
        />
      </Figure>
      <Prose>
        {t.intro}
        <Formula block tex="x \;\leftarrow\; x - c" />
        <Predict
          ask={t.pull.ask}
          choices={t.pull.choices}
          guess={guess.value}
          onGuess={pull}
          outcome={pulled.value && (pulled.value.frame.scene.energy > 0 ? "overlaps" : "fits")}
          response={
            pulled.value &&
            t.pull.result(brief(pulled.value.info.given?.offset ?? 0), brief(pulled.value.frame.scene.energy))
          }
        />
        {t.phases}
        <Task ask={t.run.ask} done={balanced.value} response={ended.value && respondToEnd(ended.value)}>
          <Action primary onClick={run}>
            {t.run.go}
          </Action>
          <Action onClick={() => bench.place(LOPSIDED)}>{course.reset}</Action>
        </Task>
        {t.outro}
      </Prose>
    </>
  );
}

function Progress({ view, fineFrom }: { view: View; fineFrom: number | undefined }) {
  const t = useWords({ en, zh });
  const course = useCourseWords();
  return (
    <Plot
      title={
        <>
          <b class="tone-overlap">
            {course.energy} {brief(view.frame.scene.energy)}
          </b>{" "}
          ·{" "}
          <b class="tone-ink">
            {t.offset} {brief(offsetOf(view))}
          </b>
        </>
      }
      curves={[
        { values: seriesOf(view, "offset"), look: "offset" },
        { values: seriesOf(view, "energyLow"), look: "energy" },
      ]}
      moves={Math.max(LEAST_MOVES, view.frame.step - START_STEP)}
      decades={[0, -10, -20]}
      shade={fineFrom === undefined ? undefined : { from: fineFrom, name: t.fine }}
    />
  );
}

export const lesson: Lesson = { words: { en, zh }, papers: ["qpcfa", "qpas"], Body };
