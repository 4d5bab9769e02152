import { useCallback } from "preact/hooks";
import { roundedUp } from "../i18n/numbers";
import { Announcement } from "../ui/Announcement";
import type { Bench } from "./bench";
import { LETTERS } from "./comparison";
import { RADIUS_DIGITS } from "./findings";
import { useCompareWords } from "./words";

/** How the lanes stand, for screen readers. */
export function SpokenStandings({ bench: { clock, lanes } }: { bench: Bench }) {
  const t = useCompareWords().spoken;
  const isMoving = useCallback(
    () => lanes.value.filter(({ view }) => view.value).length > 0 && !clock.resting.value,
    [clock, lanes],
  );
  function word() {
    const standings = lanes.value.map(({ view }, index) => {
      const [letter, best] = [LETTERS[index] ?? "", view.value?.frame.best];
      return best ? t.best(letter, roundedUp(best.radius, RADIUS_DIGITS)) : t.none(letter);
    });
    return [t.work(clock.work.value), ...standings].join(" ");
  }
  return <Announcement isMoving={isMoving} word={word} />;
}
