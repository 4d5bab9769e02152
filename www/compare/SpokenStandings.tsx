import { useCallback } from "preact/hooks";
import { useStrings } from "../i18n";
import { sizing } from "../i18n/sizes";
import { wordScore } from "../race/result";
import { Announcement } from "../ui/Announcement";
import type { Bench } from "./bench";
import { LETTERS } from "./comparison";
import { RADIUS_DIGITS } from "./findings";
import { useCompareWords } from "./words";

/** How the lanes stand, for screen readers. */
export function SpokenStandings({ bench: { clock, lanes } }: { bench: Bench }) {
  const t = useCompareWords().spoken;
  const strings = useStrings();
  const isMoving = useCallback(
    () => lanes.value.filter(({ view }) => view.value).length > 0 && !clock.resting.value,
    [clock, lanes],
  );
  function word() {
    const standings = lanes.value.map(({ view, score }, index) => {
      const [letter, info] = [LETTERS[index] ?? "", view.value?.info];
      if (!info || score.value === Infinity) return t.none(letter);
      const say = info.howMany || sizing(info) !== "radius" ? t.result : t.best;
      return say(letter, wordScore(strings, score.value, RADIUS_DIGITS, info));
    });
    return [t.work(clock.work.value), ...standings].join(" ");
  }
  return <Announcement isMoving={isMoving} word={word} />;
}
