import { type Signal, useComputed } from "@preact/signals";
import type { Diagnosis, InputError, RunInfo } from "#wasm/quasipack.js";
import { ExampleList } from "../../controls/ExampleList";
import type { ControlProps } from "../../controls/types";
import { useRunInfo } from "../../controls/useRunInfo";
import { useStrings, useWords } from "../../i18n";
import { wordRefusal } from "../../i18n/refusal";
import { Sentence } from "../../panels/Sentence";
import { useRunWords } from "../../panels/words";
import type { Player } from "../../player/types";
import type { Focus } from "../../stage/focus";
import { bestOverLive } from "../../stage/onStage";
import { LiveOnly } from "../LiveOnly";
import { AskRadius } from "./AskRadius";
import { Costs } from "./Costs";
import { en } from "./findings/en";
import { zh } from "./findings/zh";
import { Measures } from "./Measures";
import { Mend } from "./Mend";
import { NextStuck, PlayOn } from "./Onward";
import { Structure } from "./Structure";
import { isMoving, useDiagnosis } from "./useDiagnosis";
import { WaysOut } from "./WaysOut";
import { type Case, wordVerdict } from "./wording";
import "./why.css";

interface Props extends ControlProps {
  focus: Focus;
}

export function WhyStuck({ showBest, ...props }: Props & { showBest: Signal<boolean> }) {
  const hidesLive = useComputed(() => {
    const frame = props.player.view.value?.frame;
    return Boolean(frame && bestOverLive(frame, showBest.value));
  });
  return hidesLive.value ? <LiveOnly showBest={showBest} /> : <Diagnosed {...props} />;
}

function Diagnosed({ player, editor, focus }: Props) {
  const t = useStrings();
  const refusal = useDiagnosis(player, focus).value;
  const info = useRunInfo(player);
  const told = useCase(focus.diagnosis.value, info);
  return (
    <div class="why">
      <p class="why-verdict" role="status" aria-label={t.why.verdict}>
        {told ? (
          <Verdict told={told} />
        ) : refusal ? (
          <Refusal refusal={refusal} />
        ) : (
          <Waiting player={player} />
        )}
      </p>
      {told && <Measures told={told} player={player} />}
      <Mend told={told} player={player} />
      {told && <PlayOn player={player} verdict={told.diagnosis.verdict} />}
      {told && <WaysOut told={told} player={player} focus={focus} />}
      {told && <Costs told={told} />}
      <AskRadius player={player} editor={editor} />
      {told && <Structure told={told} focus={focus} />}
      <NextStuck player={player} />
      <ExampleList player={player} editor={editor} />
    </div>
  );
}

function useCase(diagnosis: Diagnosis | undefined, info: RunInfo | undefined): Case | undefined {
  const findings = useWords({ en, zh });
  return diagnosis && info && { say: findings(info), diagnosis, info };
}

function Verdict({ told }: { told: Case }) {
  return <Sentence parts={wordVerdict(useStrings(), told)} glossary={useRunWords(told.info).glossary} />;
}

function Refusal({ refusal }: { refusal: InputError }) {
  const t = useStrings();
  return refusal.cause.kind === "tooMany" ? t.why.tooLarge(refusal.cause.limit) : wordRefusal(t, refusal);
}

function Waiting({ player }: { player: Player }) {
  const t = useStrings().why;
  const state = useComputed(() =>
    player.playing.value ? "running" : isMoving(player) ? "seeking" : "working",
  );
  return <span class="muted">{t[state.value]}</span>;
}
