import { useSignal } from "@preact/signals";
import type { Scene } from "#wasm/quasipack.js";
import { useWords } from "../../../i18n";
import { brief } from "../../../i18n/numbers";
import { type Circle, distance, ORIGIN } from "../../../stage/geometry";
import { WALL } from "../../../stage/shot";
import type { Lesson, LessonProps } from "../../lesson";
import { Board } from "../../parts/Board";
import { START_STEP, useBench } from "../../parts/bench";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { Formula } from "../../parts/Formula";
import { only } from "../../parts/layers";
import { discsFrom, discsOf, type Rules } from "../../parts/layout";
import { Prose } from "../../parts/Prose";
import { useNote } from "../../parts/Sitting";
import { en } from "./en";
import { paintWithDistance, paintWithOutlines } from "./marks";
import { zh } from "./zh";
import "./terms.css";

const CONTAINER = 8;
const [LARGE, SMALL] = [4, 2];
const APART = discsFrom([
  [LARGE, -2, 0],
  [SMALL, 5, 0],
]);
const PRESSED = discsFrom([
  [LARGE, -1.5, 0],
  [SMALL, 2.5, 0],
]);
/** A step of 1 moves each disc by just its share. */
const RULES: Rules = { radius: String(CONTAINER), settings: { "step-size": "1" } };
const GOAL = 4;
const LEEWAY = 0.6;
const PLAIN = only("overlaps", "labels");
const SHARED = only("overlaps", "labels", "shares");
/** The time to read the shares before the discs part, in milliseconds. */
const LOOK_TIME = 1200;

type Mover = "large" | "equal" | "small";
type Moves = [large: number, small: number];

function depthIn({ contacts }: Scene): number {
  for (let k = 0; k < contacts.length; k += 4) if (contacts[k + 1] !== WALL) return contacts[k + 2] ?? 0;
  return 0;
}

const hitsWall = ({ contacts }: Scene) => contacts.includes(WALL);

function moverOf([large, small]: Moves): Mover {
  return large === small ? "equal" : large > small ? "large" : "small";
}

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const bench = useBench(assets, APART, RULES);
  const scene = bench.player.view.value?.frame.scene;
  const dropped = useNote<Scene>("dropped");
  const reached = useNote("reached", false);
  const guess = useNote<Mover>("guess");
  const moves = useNote<Moves>("moves");
  const released = useSignal<Circle[]>([]);

  const isReleased = released.value.length > 0;

  async function judge() {
    dropped.value = (await bench.settled())?.frame.scene;
    if (dropped.value && Math.abs(dropped.value.energy - GOAL) <= LEEWAY) reached.value = true;
  }

  async function release(mover: Mover) {
    [guess.value, moves.value] = [mover, undefined];
    const depth = scene ? depthIn(scene) : 0;
    // The reader's own overlap serves, if it has a chord to see.
    void bench.place(depth > 0.5 && depth < 2 * SMALL ? bench.discs : PRESSED);
    const before = bench.discs;
    released.value = before;
    const after = await bench.seek(START_STEP + 1, LOOK_TIME);
    if (!after) return;
    const [large = 0, small = 0] = discsOf(after.frame.scene).map((disc, k) =>
      distance(disc, before[k] ?? disc),
    );
    moves.value = [large, small];
  }

  function respondToDrop(now: Scene) {
    if (now.energy === 0) return t.press.apart;
    const miss = now.energy - GOAL;
    const word = Math.abs(miss) <= LEEWAY ? t.press.right : miss < 0 ? t.press.shallow : t.press.deep;
    return word(depthIn(now).toFixed(2), now.energy.toFixed(2));
  }

  return (
    <>
      <Figure
        player={bench.player}
        caption={isReleased ? t.captions[scene && depthIn(scene) > 0 ? "shares" : "parted"] : t.captions.drag}
        below={scene && <Terms scene={scene} />}
      >
        <Board
          bench={bench}
          label={t.picture}
          layers={isReleased ? SHARED : PLAIN}
          extent={CONTAINER}
          paint={isReleased ? paintWithOutlines(released.value) : paintWithDistance}
          onMove={() => (released.value = [])}
          reach={({ r }) => CONTAINER - r - 1e-9}
          onDrop={judge}
        />
      </Figure>
      <Prose>
        {t.intro}
        <Formula block tex="\Overlap{D} = \max(0,\; r_1 + r_2 - d) \qquad U = \Overlap{D}^2" />
        <Task
          ask={t.press.ask(GOAL)}
          done={reached.value}
          response={dropped.value && respondToDrop(dropped.value)}
        />
        {t.sum}
        <Predict
          ask={t.release.ask}
          choices={t.release.choices}
          guess={guess.value}
          onGuess={release}
          outcome={moves.value && moverOf(moves.value)}
          response={moves.value && t.release.result(brief(moves.value[0]), brief(moves.value[1]))}
        />
        {moves.value && t.outro}
      </Prose>
    </>
  );
}

/** The formulas, with the figure's numbers in them. */
function Terms({ scene }: { scene: Scene }) {
  const [large = ORIGIN, small = ORIGIN] = discsOf(scene);
  const [apart, depth] = [distance(large, small).toFixed(2), depthIn(scene).toFixed(2)];
  return (
    <div class="terms">
      <Formula tex={`\\Overlap{D} = \\max(0,\\; ${LARGE} + ${SMALL} - ${apart}) = \\Overlap{${depth}}`} />
      <Formula tex={`U = ${hitsWall(scene) ? "\\sum" : ""} \\Overlap{D}^2 = ${scene.energy.toFixed(2)}`} />
    </div>
  );
}

export const lesson: Lesson = { words: { en, zh }, papers: ["qpcfa"], Body };
