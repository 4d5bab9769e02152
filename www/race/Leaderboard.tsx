import { useStrings } from "../i18n";
import { count } from "../i18n/numbers";
import { FINAL_DIGITS } from "../panels/facts";
import type { Lane } from "./lane";
import { laneScore, type Race } from "./race";
import { wordScore } from "./result";

/** The rows keep their order, since the lead changes too often for the eye to follow a sorted list. */
export function Leaderboard({ race }: { race: Race }) {
  const t = useStrings().race.board;
  const leader = race.leader.value;
  return (
    <table class="leaderboard" aria-label={t.label}>
      <thead>
        <tr>
          <th scope="col">{t.seed}</th>
          <th scope="col">{t.steps}</th>
          <th scope="col">{t.radius}</th>
        </tr>
      </thead>
      <tbody>
        {race.lanes.map((lane) => (
          <Row key={lane.index} lane={lane} leads={lane === leader} />
        ))}
      </tbody>
    </table>
  );
}

function Row({ lane, leads }: { lane: Lane; leads: boolean }) {
  const strings = useStrings();
  const t = strings.race.board;
  const view = lane.view.value;
  return (
    <tr aria-current={leads}>
      <td>{view?.setup.seed ?? "–"}</td>
      <td>{lane.failed.value ? <span class="refusal">{t.failed}</span> : count(view?.frame.step ?? 0)}</td>
      <td>{view?.frame.best ? wordScore(strings, laneScore(lane), FINAL_DIGITS, view.info) : "–"}</td>
    </tr>
  );
}
