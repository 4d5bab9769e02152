import { useComputed } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { isTaken } from "../controls/keyboard";
import { useStrings } from "../i18n";
import { count } from "../i18n/numbers";
import { Icon } from "../ui/Icon";
import { Select } from "../ui/Select";
import { singleClick } from "../ui/singleClick";
import { Term } from "../ui/Term";
import type { Bench } from "./bench";
import { type Clock, PACES, type Pace } from "./clock";
import { NumberSelect } from "./NumberSelect";
import { useCompareWords } from "./words";

const BUDGET_CHOICES = [10_000, 20_000, 50_000, 100_000, 200_000, 500_000, 1e6, 2e6, 1e7];

const toggle = (clock: Clock) => (clock.resting.peek() ? clock.play() : clock.pause());

export function Transport({ bench }: { bench: Bench }) {
  const say = useStrings().transport;
  const t = useCompareWords().transport;
  const { clock } = bench;
  const { budget } = bench.comparison.value;
  const action = clock.resting.value ? "play" : "pause";
  const work = useComputed(() => count(clock.work.value));
  useEffect(() => listenForSpace(clock), [clock]);

  return (
    <fieldset class="compare-transport" aria-label={say.label} disabled={bench.lanes.value.length === 0}>
      <button
        type="button"
        class="button"
        aria-label={say.restart}
        title={say.restart}
        onClick={() => clock.seek(0)}
      >
        <Icon name="stepBack" />
      </button>
      <button type="button" class="button primary" onClick={singleClick(() => toggle(clock))}>
        <Icon name={action} />
        {say[action]}
      </button>
      <button
        type="button"
        class="button"
        aria-label={t.toEnd}
        title={t.toEnd}
        onClick={() => clock.seek(budget)}
      >
        <Icon name="step" />
      </button>
      <Select
        captioned
        label={say.pace}
        options={Object.keys(PACES) as Pace[]}
        names={t.paces}
        value={clock.pace.value}
        onChoose={(pace) => (clock.pace.value = pace)}
      />
      <div class="compare-work">
        <b>{work}</b> /
        <NumberSelect
          label={t.budget}
          choices={BUDGET_CHOICES}
          value={budget}
          write={count}
          onChoose={(chosen) => bench.edit(() => ({ budget: chosen }))}
        />
        <Term hint={t.hint}>{t.evaluations}</Term>
      </div>
    </fieldset>
  );
}

function listenForSpace(clock: Clock): () => void {
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== " " || isTaken(event)) return;
    event.preventDefault();
    if (!event.repeat) toggle(clock);
  }
  addEventListener("keydown", onKeyDown);
  return () => removeEventListener("keydown", onKeyDown);
}
