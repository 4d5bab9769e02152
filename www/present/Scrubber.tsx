import { RHYTHMS, useSteadyView } from "../player/steady";
import type { Player } from "../player/types";
import type { Mark } from "./talkLink";
import { useShowWords } from "./words";

interface Props {
  player: Player;
  marks: Mark[];
  onScrub(step: number): void;
}

/** The run as far as it has gone or is bookmarked, with a tick at each bookmark. */
export function Scrubber({ player, marks, onScrub }: Props) {
  const view = useSteadyView(player, RHYTHMS.picture);
  const end = Math.max(1, view?.timeline.end ?? 0, marks.at(-1)?.step ?? 0);
  return (
    <div class="show-scrubber">
      {marks.map(({ step }) => (
        <span key={step} style={{ "--along": step / end }} />
      ))}
      <input
        type="range"
        aria-label={useShowWords().scrub}
        max={end}
        value={player.seekTarget.value ?? view?.frame.step ?? 0}
        onInput={({ currentTarget }) => onScrub(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
