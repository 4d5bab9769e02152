import { useRef } from "preact/hooks";
import { useWords } from "../../../i18n";
import { brief, percent, roundedUp } from "../../../i18n/numbers";
import type { View } from "../../../player/types";
import type { Lesson, LessonProps } from "../../lesson";
import { Board } from "../../parts/Board";
import { useBench } from "../../parts/bench";
import { Action, Reading } from "../../parts/Controls";
import { Predict, Task } from "../../parts/Exercise";
import { Figure } from "../../parts/Figure";
import { only } from "../../parts/layers";
import { discsFrom, discsOf, type Rules } from "../../parts/layout";
import { Prose } from "../../parts/Prose";
import { useNote } from "../../parts/Sitting";
import { en } from "./en";
import { paintBalanced, Rotor, spin } from "./rotor";
import { zh } from "./zh";

const CONTAINER = 10.5;
const HEAP = discsFrom([
  [5, -2.5, -3.5],
  [4, 3.5, -3.5],
  [3, 0.5, 2.5],
  [3, -5, 2],
  [2, 4.5, 1.5],
  [2, -2, 5.5],
]);
const BY_HAND: Rules = { mass: "area", radius: String(CONTAINER) };
const BY_SOLVER: Rules = { mass: "area", settings: { "probe-steps": "20000" } };
const PACKING = only("overlaps", "labels");
const SPINNING = only("overlaps", "labels", "centroid");
/** A wobble under this share of the container's radius is hard to see. */
const SMOOTH = 0.005;

type Ride = "smooth" | "shakes";

const overlapsIn = ({ frame }: View) => frame.scene.contacts.length / 4;
const offsetOf = ({ frame }: View) => frame.scene.centroid?.offset ?? 0;
const rideOf = (view: View): Ride => (offsetOf(view) < SMOOTH * CONTAINER ? "smooth" : "shakes");

function Body({ assets }: LessonProps) {
  const t = useWords({ en, zh });
  const own = useNote("own", HEAP);
  const bench = useBench(assets, own.value, BY_HAND);
  const view = bench.player.view.value;
  const rotor = useRef<HTMLDivElement>(null);
  const dropped = useNote<View>("dropped");
  const packed = useNote("packed", false);
  const guess = useNote<Ride>("guess");
  const spun = useNote<View>("spun");
  const solved = useNote<View>("solved");
  const isSolver = view !== undefined && view.setup.radius === undefined;
  const showsCentroid = guess.value !== undefined || isSolver;

  async function judge() {
    const now = await bench.settled();
    if (!now) return;
    [dropped.value, own.value] = [now, discsOf(now.frame.scene)];
    if (overlapsIn(now) === 0) packed.value = true;
  }

  async function spinOwn(ride: Ride) {
    [guess.value, spun.value] = [ride, undefined];
    if (isSolver) await bench.place(own.value, BY_HAND);
    const now = await bench.settled();
    if (now && (await spin(rotor.current, now, CONTAINER))) spun.value = now;
  }

  async function solve() {
    void bench.place(HEAP, BY_SOLVER);
    const end = await bench.seek(Number.MAX_SAFE_INTEGER);
    solved.value = end;
    if (end) await spin(rotor.current, end, CONTAINER);
  }

  function respondToDrop(now: View) {
    const overlaps = overlapsIn(now);
    return overlaps > 0 ? t.pack.left(overlaps) : t.pack.fits(roundedUp(now.info.given?.radius ?? 0, 4));
  }

  function respondToSpin(now: View) {
    const word = rideOf(now) === "smooth" ? t.spin.smooth : t.spin.shakes;
    const ride = word(brief(offsetOf(now)), percent(offsetOf(now) / CONTAINER));
    return overlapsIn(now) > 0 ? t.spin.overlapping(ride) : ride;
  }

  const best = solved.value?.frame.best;
  return (
    <>
      <Figure
        player={bench.player}
        caption={showsCentroid ? t.captionSpun : t.caption}
        below={
          view && (
            <>
              <Reading name={t.radius}>{roundedUp(view.frame.scene.container, 4)}</Reading>
              <Reading name={t.overlaps} tone={overlapsIn(view) > 0 ? "overlap" : "certified"}>
                {overlapsIn(view)}
              </Reading>
              {showsCentroid && <Reading name={t.offset}>{brief(offsetOf(view))}</Reading>}
            </>
          )
        }
      >
        <Rotor turning={rotor} housed={showsCentroid}>
          <Board
            bench={bench}
            label={t.picture}
            layers={showsCentroid ? SPINNING : PACKING}
            extent={CONTAINER}
            paint={paintBalanced}
            reach={({ r }) => (isSolver ? undefined : CONTAINER - r - 1e-9)}
            onDrop={judge}
          />
        </Rotor>
      </Figure>
      <Prose>
        {t.intro}
        <Task ask={t.pack.ask} done={packed.value} response={dropped.value && respondToDrop(dropped.value)} />
        {t.balance}
        <Predict
          ask={t.spin.ask}
          choices={t.spin.choices}
          guess={guess.value}
          onGuess={spinOwn}
          outcome={spun.value && rideOf(spun.value)}
          response={spun.value && respondToSpin(spun.value)}
        />
        {t.problem}
        <Task
          ask={t.solve.ask}
          done={best !== undefined}
          response={best && t.solve.result(roundedUp(best.radius, 4), CONTAINER, brief(best.offset ?? 0))}
        >
          <Action primary onClick={solve}>
            {t.solve.go}
          </Action>
          {isSolver && <Action onClick={() => bench.place(own.value, BY_HAND)}>{t.solve.back}</Action>}
        </Task>
        {t.outro}
      </Prose>
    </>
  );
}

export const lesson: Lesson = { words: { en, zh }, papers: ["ls", "qpcfa"], Body };
