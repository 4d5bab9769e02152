import { useSignal } from "@preact/signals";
import { useWords } from "../../../i18n";
import { brief } from "../../../i18n/numbers";
import type { Lesson, LessonProps } from "../../lesson";
import { Board } from "../../parts/Board";
import { endingOf, useBench } from "../../parts/bench";
import { Action, Slider } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { Formula } from "../../parts/Formula";
import { only } from "../../parts/layers";
import { discsFrom, type Rules } from "../../parts/layout";
import { type Curve, Plot, seriesOf } from "../../parts/Plot";
import { Prose } from "../../parts/Prose";
import { useNote } from "../../parts/Sitting";
import { useCourseWords } from "../../words";
import { en } from "./en";
import { zh } from "./zh";

const CONTAINER = 9.1;
const HEAP = discsFrom([
  [3, -0.5, 3.4],
  [3, 0.5, 0],
  [3, 2.1, 1.4],
  [3, 1, -0.6],
  [3, 3.3, -3.8],
  [3, -0.8, -5],
  [3, 6, 1.1],
]);
const MOVES = 200;
const [LEAST, MOST] = [0.02, 0.5];
const LAYERS = only("overlaps", "forces");

/** LS is the method whose step never changes. */
const rulesFor = (size: number): Rules => ({
  method: "ls",
  radius: String(CONTAINER),
  settings: { "step-size": String(size) },
});

type Fate = "arrives" | "crawls" | "bounces";

interface Roll {
  size: number;
  energies: number[];
  fate: Fate;
}

/** A step that is small enough lowers the energy at every move. */
const everRisesLate = (energies: number[]) =>
  energies.slice(MOVES / 2).some((energy, k, late) => energy > (late[k - 1] ?? Infinity));

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const course = useCourseWords();
  const bench = useBench(assets, HEAP, rulesFor(LEAST));
  const view = bench.player.view.value;
  const size = useSignal(LEAST);
  const rolls = useNote<Roll[]>("rolls", []);
  const guess = useNote<Fate>("guess");
  const tried = useNote<Roll>("tried");

  function choose(chosen: number) {
    size.value = chosen;
    void bench.place(HEAP, rulesFor(chosen));
  }

  async function roll(chosen: number): Promise<Roll | undefined> {
    choose(chosen);
    const end = await bench.descend(MOVES);
    if (!end) return undefined;
    const energies = seriesOf(end, "energyLow");
    const arrives = endingOf(end)?.reason === "solved";
    const fate = arrives ? "arrives" : everRisesLate(energies) ? "bounces" : "crawls";
    const done: Roll = { size: chosen, energies, fate };
    rolls.value = [...rolls.value.filter((earlier) => earlier.size !== chosen), done];
    return done;
  }

  async function attempt(chosen: number) {
    tried.value = (await roll(chosen)) ?? tried.value;
  }

  const lastEnergy = ({ energies }: Roll) => brief(energies.at(-1) ?? 0);
  const report = (done: Roll) => t.fates[done.fate](done.size, done.energies.length - 1, lastEnergy(done));
  const [least, most] = [LEAST, MOST].map((end) => rolls.value.find((done) => done.size === end));
  const curves = rolls.value.map(({ energies }): Curve => ({ values: energies, look: "past" }));
  return (
    <>
      <Figure
        player={bench.player}
        caption={t.caption}
        below={
          <Plot
            title={
              <>
                <b class="tone-overlap">
                  {course.energy} {view && brief(view.frame.scene.energy)}
                </b>{" "}
                · {t.size} {size.value}
              </>
            }
            curves={[...curves, { values: view ? seriesOf(view, "energyLow") : [], look: "energy" }]}
            moves={MOVES}
            decades={[2, -4, -10]}
          />
        }
      >
        <Board bench={bench} label={t.picture} layers={LAYERS} extent={CONTAINER} />
      </Figure>
      <Prose>
        {t.intro}
        <Formula block tex="x \;\leftarrow\; x + h\,F" />
        <Task ask={t.small.ask(LEAST, MOVES)} done={least !== undefined} response={least && report(least)}>
          <Action primary onClick={() => roll(LEAST)}>
            {t.small.go}
          </Action>
        </Task>
        <Predict
          ask={t.large.ask(MOST)}
          choices={t.large.choices}
          guess={guess.value}
          onGuess={(fate) => {
            guess.value = fate;
            void roll(MOST);
          }}
          outcome={most?.fate}
          response={most && report(most)}
        />
        <Task
          ask={t.find(MOVES)}
          done={rolls.value.some(({ fate }) => fate === "arrives")}
          response={tried.value && report(tried.value)}
        >
          <Slider
            name={t.size}
            value={size.value}
            min={LEAST}
            max={MOST}
            step={LEAST}
            onInput={choose}
            onSettle={attempt}
          />
        </Task>
        {t.outro}
      </Prose>
    </>
  );
}

export const lesson: Lesson = { words: { en, zh }, papers: ["ls", "qpcfa"], Body };
