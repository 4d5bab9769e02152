import { useEffect, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { MOST_WORKERS } from "../player/background";
import { Icon } from "../ui/Icon";
import { Select } from "../ui/Select";
import { singleClick } from "../ui/singleClick";
import type { Arena } from "./arena";
import type { Race } from "./race";
import "./race.css";

const SIZES = Array.from({ length: MOST_WORKERS }, (_, index) => String(index + 1));

/** Takes the transport's place while a race is on show. */
export function RaceBar({ arena, race }: { arena: Arena; race: Race }) {
  const t = useStrings().race;
  const toggle = useRef<HTMLButtonElement>(null);
  // The button that began the race has gone, and Space should now stop it.
  useEffect(() => toggle.current?.focus({ preventScroll: true }), []);
  const running = race.running.value;
  return (
    <fieldset class="race-bar" aria-label={t.controls}>
      <button
        ref={toggle}
        type="button"
        class="button primary"
        onClick={singleClick(running ? race.stop : () => arena.again())}
      >
        <Icon name={running ? "stop" : "bolt"} />
        {running ? t.stop : t.again}
      </button>
      <Select
        label={t.workers}
        options={SIZES}
        names={Object.fromEntries(SIZES.map((size) => [size, t.size(Number(size))]))}
        value={String(race.plan.workers)}
        onChoose={(size) => arena.again(Number(size))}
      />
      <button type="button" class="button" onClick={arena.leave}>
        <Icon name="back" />
        <span class="roomy-only">{t.leave}</span>
      </button>
    </fieldset>
  );
}
