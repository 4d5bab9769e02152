import { useRunInfo } from "../controls/useRunInfo";
import { useStrings } from "../i18n";
import { RunLink } from "../link/RunLink";
import { scoreOf, wordScore } from "../race/result";
import type { Session } from "./session";

const DIGITS = 7;

/** The best of the races that began from this run, once they are out of sight. */
export function WinnerBar({ session }: { session: Session }) {
  const strings = useStrings();
  const t = strings.race;
  const info = useRunInfo(session.player);
  const winner = session.winner.value;
  if (!winner) return null;
  return (
    <section class="fork-bar" aria-label={t.keptLabel}>
      <p>{t.kept(wordScore(strings, scoreOf(winner), DIGITS, info ?? {}))}</p>
      <RunLink setup={{ ...winner.setup, problem: session.setup.value.problem }} onFollow={session.replay}>
        {t.replay}
      </RunLink>
    </section>
  );
}
