import { type Strings, useStrings } from "../i18n";
import { givenSize } from "../i18n/sizes";
import { FINAL_DIGITS } from "../panels/facts";
import { type Mark, standing } from "./marks";
import type { Race } from "./race";
import { scoreOf, wordScore } from "./result";

type Words = Strings["race"];

/** A result to beat, and what has become of it. It changes only when there is news, as it is read aloud. */
export function MarkCard({ race, mark }: { race: Race; mark: Mark }) {
  const strings = useStrings();
  const [t, { sized }] = [strings.race, race.plan];
  const fellAt = race.falls.value.get(mark);
  const certified = mark.kind !== "container" && mark.kind !== "published";
  return (
    <div class="race-mark" data-fallen={fellAt !== undefined}>
      <h3>{t.marks[mark.kind]}</h3>
      <p class="race-mark-radius">
        {certified ? wordScore(strings, scoreOf(mark), FINAL_DIGITS, sized) : givenSize(sized, mark.radius)}
      </p>
      {fellAt !== undefined && <p class="race-mark-fall">{t.fell(fellAt)}</p>}
      <p class="race-mark-news">{wordNews(t, race, mark)}</p>
    </div>
  );
}

function wordNews(t: Words, race: Race, mark: Mark): string {
  const years = mark.kind === "published" ? mark.years : [];
  const [score, hasFallen] = [race.score.value, race.falls.value.has(mark)];
  if (hasFallen && mark.kind === "count") return t.more(scoreOf(mark) - score);
  if (race.running.value) return hasFallen ? t.below(years) : t.notYet;
  if (score === Infinity || mark.kind === "count") return t.stands;
  return t.standings[standing(score, mark.radius)](years, Math.abs(score / mark.radius - 1));
}
