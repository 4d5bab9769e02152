import { useSignal } from "@preact/signals";
import { useWords } from "../../../i18n";
import { brief } from "../../../i18n/numbers";
import type { Lesson, LessonProps } from "../../lesson";
import { Board } from "../../parts/Board";
import { type Ending, endingOf, useBench } from "../../parts/bench";
import { Action, Reading } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { discsFrom, type Rules } from "../../parts/layout";
import { Prose } from "../../parts/Prose";
import { useNote } from "../../parts/Sitting";
import { useCourseWords } from "../../words";
import { en } from "./en";
import { useLandscape } from "./landscape";
import { zh } from "./zh";

const CONTAINER = 10;
const ON_A_SLOPE = discsFrom([
  [4, -4.86, -3.62],
  [4, 4.69, -3.84],
  [3.5, -1.34, 6.42],
  [3, -6.53, 2.92],
  [3, 6.61, 2.63],
  [2.5, -0.18, -7.72],
  [2.2, 3, 6],
]);
/** The disc whose landscape is shown. Items are numbered from 1. */
const ROVER = ON_A_SLOPE.length;
/** LS follows the true slope to its end, so where it rests is the bottom of a valley of this map. */
const RULES: Rules = { method: "ls", radius: String(CONTAINER), settings: { "early-stop": "false" } };
const LAYERS = only("labels");

type Fate = "solved" | "stuck";

const fateOf = ({ reason }: Ending): Fate => (reason === "solved" ? "solved" : "stuck");

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const course = useCourseWords();
  const bench = useBench(assets, ON_A_SLOPE, RULES);
  const paint = useLandscape(bench.player, ROVER);
  const energy = bench.player.view.value?.frame.scene.energy;
  const guess = useNote<Fate>("guess");
  const first = useNote<Ending>("first");
  const own = useSignal<Ending | undefined>(undefined);
  const escaped = useNote("escaped", false);

  async function release(): Promise<Ending | undefined> {
    const end = await bench.descend();
    return end && endingOf(end);
  }

  async function predict(fate: Fate) {
    [guess.value, first.value] = [fate, undefined];
    void bench.place(ON_A_SLOPE);
    first.value = await release();
  }

  async function attempt() {
    own.value = await release();
    if (own.value?.reason === "solved") escaped.value = true;
  }

  return (
    <>
      <Figure
        player={bench.player}
        caption={t.caption}
        below={
          energy !== undefined && (
            <Reading name={course.energy} tone={own.value?.reason === "solved" ? "certified" : "overlap"}>
              {brief(energy)}
            </Reading>
          )
        }
      >
        <Board
          bench={bench}
          label={t.picture(ROVER)}
          layers={LAYERS}
          extent={CONTAINER}
          paint={paint}
          reach={(_, index) => (index === ROVER - 1 ? CONTAINER - 1 : undefined)}
          onMove={() => (own.value = undefined)}
        />
      </Figure>
      <Prose>
        {t.intro(ROVER)}
        <Predict
          ask={t.release.ask(ROVER)}
          choices={t.release.choices}
          guess={guess.value}
          onGuess={predict}
          outcome={first.value && fateOf(first.value)}
          response={
            first.value && t.release[fateOf(first.value)](first.value.moves, brief(first.value.energy))
          }
        />
        {guess.value && t.valleys}
        <Task
          ask={t.escape.ask(ROVER)}
          done={escaped.value}
          response={own.value && t.escape[fateOf(own.value)](own.value.moves, brief(own.value.energy))}
        >
          <Action primary onClick={attempt}>
            {t.escape.go}
          </Action>
          <Action
            onClick={() => {
              own.value = undefined;
              void bench.place(ON_A_SLOPE);
            }}
          >
            {course.reset}
          </Action>
        </Task>
        {t.outro}
      </Prose>
    </>
  );
}

export const lesson: Lesson = { words: { en, zh }, papers: ["ls", "qpcfa"], Body };
