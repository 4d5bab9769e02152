import { useId } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { RunLink } from "../link/RunLink";
import { Progress } from "../panels/Progress";
import { Leaderboard } from "./Leaderboard";
import { MarkCard } from "./MarkCard";
import type { Race } from "./race";
import "./race.css";

interface Props {
  race: Race;
  onReplay: (setup: Setup) => void;
}

/** Takes the sidebar's place while a race is on show. */
export function RacePanel({ race, onReplay }: Props) {
  const t = useStrings().race;
  const id = useId();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, so the keyboard must reach it.
    <section class="race" aria-labelledby={id} tabIndex={0}>
      <div class="race-heading">
        <h2 id={id}>{t.title}</h2>
        <Clock race={race} />
      </div>
      <div class="race-marks" role="status">
        {race.plan.marks.map((mark) => (
          <MarkCard key={`${race.plan.runId} ${mark.kind}`} race={race} mark={mark} />
        ))}
      </div>
      <Leaderboard race={race} />
      {race.running.value ? <p class="note">{t.about}</p> : <Winner race={race} onReplay={onReplay} />}
      <Progress source={race} />
    </section>
  );
}

function Clock({ race }: { race: Race }) {
  return <p role="timer">{useStrings().race.clock(race.seconds.value)}</p>;
}

function Winner({ race, onReplay }: Props) {
  const t = useStrings().race;
  const setup = race.winningSetup();
  if (!setup) return <p class="note">{t.noLayout}</p>;
  return (
    <div class="race-offer">
      <RunLink setup={setup} onFollow={onReplay}>
        {t.replay}
      </RunLink>
      <p class="note">{t.winner(setup.seed, Number(setup.steps))}</p>
    </div>
  );
}
