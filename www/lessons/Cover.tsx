import { useEffect } from "preact/hooks";
import type { LessonProps } from "./lesson";
import { Board } from "./parts/Board";
import { useBench } from "./parts/bench";
import { Figure } from "./parts/Figure";
import { only } from "./parts/layers";
import { discsFrom, type Rules } from "./parts/layout";
import { useCourseWords } from "./words";

const CONTAINER = 16.6;
const HEAP = discsFrom([
  [8, -3, -4],
  [7, 5, 5],
  [6, 7, -5],
  [5, -6, 7],
  [4, -9, 2],
  [3, 0, 10],
  [2, 2, -11],
]);
const RULES: Rules = { radius: String(CONTAINER) };
const LAYERS = only("overlaps", "pain");

/** The course in one picture: discs push each other until they jam, and again when the reader moves one. */
export function Cover({ assets }: LessonProps) {
  const t = useCourseWords().cover;
  const bench = useBench(assets, HEAP, RULES);
  const roll = () => void bench.descend();
  useEffect(() => {
    void bench.place(HEAP);
    roll();
  }, [bench]);
  return (
    <Figure player={bench.player} caption={t.caption}>
      <Board
        bench={bench}
        label={t.picture}
        layers={LAYERS}
        extent={CONTAINER}
        reach={({ r }) => CONTAINER - r}
        onDrop={roll}
      />
    </Figure>
  );
}
