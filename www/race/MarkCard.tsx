import { useRunInfo } from "../controls/useRunInfo";
import { type Strings, useStrings } from "../i18n";
import { givenSize } from "../i18n/sizes";
import { ampleSize, FINAL_DIGITS } from "../panels/facts";
import { type Mark, standing } from "./marks";
import type { Race } from "./race";

type Words = Strings["race"];

/** A radius to beat, and what has become of it. It changes only when there is news, as it is read aloud. */
export function MarkCard({ race, mark }: { race: Race; mark: Mark }) {
  const t = useStrings().race;
  const info = useRunInfo(race) ?? {};
  const fellAt = race.falls.value.get(mark);
  const certified = mark.kind === "result" || mark.kind === "printed";
  return (
    <div class="race-mark" data-fallen={fellAt !== undefined}>
      <h3>{t.marks[mark.kind]}</h3>
      <p class="race-mark-radius">
        {certified ? ampleSize(mark.radius, FINAL_DIGITS, info) : givenSize(info, mark.radius)}
      </p>
      {fellAt !== undefined && <p class="race-mark-fall">{t.fell(fellAt)}</p>}
      <p class="race-mark-news">{wordNews(t, race, mark)}</p>
    </div>
  );
}

function wordNews(t: Words, race: Race, mark: Mark): string {
  const years = mark.kind === "published" ? mark.years : [];
  if (race.running.value) return race.falls.value.has(mark) ? t.below(years) : t.notYet;
  const best = race.best.value;
  if (!best) return t.stands;
  return t.standings[standing(best.radius, mark.radius)](years, Math.abs(best.radius / mark.radius - 1));
}
