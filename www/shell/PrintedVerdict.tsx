import { useComputed } from "@preact/signals";
import type { ClosestPair, RunInfo } from "#wasm/quasipack.js";
import { useRunInfo } from "../controls/useRunInfo";
import { useStrings } from "../i18n";
import { precise, withUnit } from "../i18n/numbers";
import { sizeOf } from "../i18n/sizes";
import { ampleSize, itemName, wordClosest, wordOffset } from "../panels/facts";
import type { Source } from "../player/types";
import { Unbroken } from "../ui/Unbroken";
import "./verdict.css";

/** Enough to show what mending an overlap of 1e-11 costs. */
const DIGITS = 14;

/** What the certifier makes of the layout that came with the problem. It folds away once the run moves on. */
export function PrintedVerdict({ source, onWhy }: { source: Source; onWhy: () => void }) {
  const t = useStrings().controls.verdict;
  const info = useRunInfo(source);
  const atStart = useComputed(() => source.view.value?.frame.step === 0).value;
  const limit = useComputed(() => source.view.value?.frame.scene.centroid?.limit).value;
  const fromFile = useComputed(() => source.view.value?.setup.problem.kind === "file").value;
  if (!info?.given) return null;
  const { radius, closest, offset, balanced, mended, valid, offPin, tooClose } = info.given;
  const unit = info.units.length;
  const validity = valid ? "valid" : "invalid";
  const titles = atStart ? (fromFile ? t.file : t.printed) : t.left;
  return (
    <details class="verdict" aria-label={t.label} data-valid={valid} data-left={!atStart} open={atStart}>
      <summary>{titles[validity]}</summary>
      <dl>
        <Finding name={t.size(info)}>
          {withUnit(
            sizeOf(info, radius, (length) => precise(length, DIGITS)),
            unit,
          )}
        </Finding>
        {closest && <Closest pair={closest} info={info} />}
        {offPin !== undefined && (
          <Finding name={t.pins} tone="fault">
            {t.offPin(itemName(info, offPin))}
          </Finding>
        )}
        {tooClose && (
          <Finding name={t.apart} tone="fault">
            {t.notApart(itemName(info, tooClose.first), itemName(info, tooClose.second))}
          </Finding>
        )}
        {offset !== undefined && limit !== undefined && (
          <Finding name={t.centroid} tone={balanced ? undefined : "fault"}>
            {wordOffset(balanced ? t.balanced : t.unbalanced, offset, limit, info)}
          </Finding>
        )}
        <Finding name={valid ? t.certified : t.mended} tone={mended === undefined ? "fault" : "certified"}>
          {mended === undefined ? t.pastMending : `${withUnit(ampleSize(mended, DIGITS, info), unit)} ✓`}
        </Finding>
      </dl>
      {atStart && (
        <button type="button" class="button" onClick={onWhy}>
          {t.why[validity]}
        </button>
      )}
    </details>
  );
}

function Closest({ pair, info }: { pair: ClosestPair; info: RunInfo }) {
  const t = useStrings().controls.verdict;
  return (
    <Finding name={t.closest} tone={pair.gap < info.gap ? "fault" : undefined}>
      {wordClosest(t, pair, info)}
    </Finding>
  );
}

function Finding(props: { name: string; tone?: "fault" | "certified"; children: string }) {
  return (
    <div>
      <dt>{props.name}</dt>
      <dd data-tone={props.tone}>
        <Unbroken text={props.children} />
      </dd>
    </div>
  );
}
