import { useSignal } from "@preact/signals";
import type { InputError, WayOut } from "#wasm/quasipack.js";
import { useStrings } from "../../i18n";
import { wordRefusal } from "../../i18n/refusal";
import type { Player } from "../../player/types";
import type { Focus } from "../../stage/focus";
import { singleClick } from "../../ui/singleClick";
import { type Case, wordOutcome, wordWay } from "./wording";

interface Props {
  told: Case;
  player: Player;
  focus: Focus;
}

export function WaysOut({ told, player, focus }: Props) {
  const t = useStrings();
  const refusal = useSignal<InputError>();
  const { say, diagnosis, info } = told;
  if (diagnosis.verdict.kind === "valid" || diagnosis.verdict.kind === "impossible") return null;

  async function apply(way: WayOut, button: HTMLElement) {
    // The button goes with this diagnosis, and the keyboard's place must not go with it.
    button.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    refusal.value = await player.edit(way.changes);
  }

  const note = info.trace ? say.ways.traceNote : say.ways.note;
  return (
    <section>
      <div class="panel-head">
        <h2>{say.ways.title}</h2>
        <p>{diagnosis.waysOut.length > 0 ? note : say.ways.none}</p>
      </div>
      <ol class="why-ways" aria-label={say.ways.title}>
        {diagnosis.waysOut.map((way, rank) => (
          <Way key={rank} told={told} way={way} focus={focus} onApply={info.trace ? undefined : apply} />
        ))}
      </ol>
      {refusal.value && (
        <p class="refusal" role="alert">
          {wordRefusal(t, refusal.value)}
        </p>
      )}
    </section>
  );
}

interface WayProps {
  told: Case;
  way: WayOut;
  focus: Focus;
  onApply: ((way: WayOut, button: HTMLElement) => void) | undefined;
}

function Way({ told, way, focus: { ghost }, onApply }: WayProps) {
  const name = wordWay(told, way);
  const show = () => (ghost.value = way);
  const hide = () => {
    if (ghost.value === way) ghost.value = undefined;
  };
  return (
    <li
      data-shown={ghost.value === way}
      tabIndex={onApply ? undefined : 0}
      onPointerEnter={show}
      // A finger leaves as soon as it lifts, and the ghost must stay to be seen.
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && hide()}
      onFocusIn={show}
      onFocusOut={hide}
    >
      <span>
        {name} <small data-solves={way.solves}>{wordOutcome(told, way)}</small>
      </span>
      {onApply && (
        <button
          type="button"
          class="button"
          aria-label={told.say.ways.applyWay(name)}
          onClick={singleClick(({ currentTarget }) => onApply(way, currentTarget))}
        >
          {told.say.ways.apply}
        </button>
      )}
    </li>
  );
}
