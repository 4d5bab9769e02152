import { useComputed } from "@preact/signals";
import { useStrings } from "../../i18n";
import { withUnit } from "../../i18n/numbers";
import { itemName, wordClosest, wordOffset } from "../../panels/facts";
import type { Source } from "../../player/types";
import { Term } from "../../ui/Term";
import { Unbroken } from "../../ui/Unbroken";
import { type Case, neededRadius, neededSize } from "./wording";

/** What the exact check faults, and the size that would mend it. */
export function Measures({ told, player }: { told: Case; player: Source }) {
  const t = useStrings().controls.verdict;
  const { say, info, diagnosis } = told;
  const { closest, balanced, offset, tooClose } = diagnosis.inspection;
  const limit = useComputed(() => player.view.value?.frame.scene.centroid?.limit).value;
  const needs = neededRadius(told);
  return (
    <dl class="why-measures">
      {closest && closest.gap < info.gap && (
        <div>
          <dt>{say.asItStands}</dt>
          <dd>
            <Unbroken text={wordClosest(t, closest, info)} />
          </dd>
        </div>
      )}
      {tooClose && (
        <div>
          <dt>{t.apart}</dt>
          <dd>{t.notApart(itemName(info, tooClose.first), itemName(info, tooClose.second))}</dd>
        </div>
      )}
      {!balanced && offset !== undefined && limit !== undefined && (
        <div>
          <dt>{t.centroid}</dt>
          <dd>
            <Unbroken text={wordOffset(t.unbalanced, offset, limit, info)} />
          </dd>
        </div>
      )}
      {needs !== undefined && (
        <div>
          <dt>
            <Term hint={say.needsHint}>{say.needs}</Term>
          </dt>
          <dd>{withUnit(neededSize(needs, info), info.units.length)}</dd>
        </div>
      )}
    </dl>
  );
}
