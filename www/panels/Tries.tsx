import type { Frame, RunInfo } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { brief } from "../i18n/numbers";
import { Name } from "../ui/Name";
import { Term } from "../ui/Term";
import { currentTurn, findEvent, itemName } from "./facts";
import { useRunWords } from "./words";
import "./tries.css";

const SIGNS = { waiting: "", running: "…", accepted: "✓", aspired: "★", rejected: "✕" };

interface Props {
  frame: Frame;
  info: RunInfo;
}

/** A search that tries one item at a time: that item's tries, the turns, and the tabu queue. */
export function Tries({ frame, info }: Props) {
  const say = useStrings().panels.tries;
  const { tries } = frame.search;
  const judged = findEvent(frame, "judged");
  const latest = judged?.judgement ?? "running";
  const stateOf = (attempt: number) => {
    if (!tries || attempt > tries.attempt) return "waiting";
    return attempt < tries.attempt ? "rejected" : latest;
  };
  const states = Array.from({ length: info.settings.attempts ?? 0 }, (_, index) => stateOf(index + 1));
  return (
    <div class="tries">
      <section>
        <h2>
          <Term hint={say.hint}>{tries ? say.title(info, itemName(info, tries.item)) : say.waiting}</Term>
        </h2>
        <ol class="attempts">
          {states.map((state, index) => (
            <li key={index} data-state={state} aria-label={say.states[state]}>
              {SIGNS[state]}
            </li>
          ))}
        </ol>
        <p class="tries-attempt">{tries ? say.attempt(tries.attempt, tries.attempts) : say.notYet}</p>
        <p class="tries-state">{tries && say.states[latest]}</p>
        <dl>
          <dt>{say.reached}</dt>
          <dd>{tries ? brief(judged?.energy ?? frame.scene.energy) : "–"}</dd>
          <dt>{say.toBeat}</dt>
          <dd>{tries ? brief(judged?.before ?? tries.energy) : "–"}</dd>
        </dl>
      </section>
      <section>
        <Turns frame={frame} info={info} />
        <TabuQueue frame={frame} info={info} />
      </section>
    </div>
  );
}

function Turns({ frame, info }: Props) {
  const say = useStrings().panels.tries;
  const { turn, turns } = frame.search.tries ?? {
    turn: 0,
    turns: info.settings.turns ?? 0,
  };
  const label = say.turn(currentTurn(frame), turns);
  return (
    <>
      <h2 class="tries-turn">
        <Term hint={useRunWords(info).glossary.turn}>{label}</Term>
      </h2>
      <div class="tries-spent" style={{ "--spent": `${(100 * turn) / turns}%` }} />
    </>
  );
}

function TabuQueue({ frame, info }: Props) {
  const say = useStrings().panels.tries;
  const { tabu } = frame.search;
  return (
    <>
      <h2>
        <Term hint={useRunWords(info).glossary.tabu}>{say.tabu}</Term>
      </h2>
      <ol class="tabu-queue">
        {tabu.length === 0 && <li class="muted">{say.nobody}</li>}
        {tabu.map(({ item, remaining }) => (
          <li key={item}>
            <b>
              <Name name={itemName(info, item)} />
            </b>{" "}
            {say.remaining(remaining)}
          </li>
        ))}
      </ol>
    </>
  );
}
