import { useComputed } from "@preact/signals";
import { useStrings } from "../../i18n";
import { withUnit } from "../../i18n/numbers";
import { wordClosest, wordOffset } from "../../panels/facts";
import type { Source } from "../../player/types";
import { Term } from "../../ui/Term";
import { Unbroken } from "../../ui/Unbroken";
import { type Case, neededRadius } from "./wording";

/** What the exact check faults, and the radius that would mend it. */
export function Measures({ told, player }: { told: Case; player: Source }) {
  const t = useStrings().controls.verdict;
  const { say, info, diagnosis } = told;
  const { closest, balanced, offset } = diagnosis.inspection;
  const limit = useComputed(() => player.view.value?.frame.scene.centroid?.limit).value;
  const needs = (name: string, radius: number | undefined) =>
    radius !== undefined && (
      <div>
        <dt>
          <Term hint={say.needsHint}>{name}</Term>
        </dt>
        <dd>{withUnit(neededRadius(radius), info.units.length)}</dd>
      </div>
    );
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
      {!balanced && offset !== undefined && limit !== undefined && (
        <div>
          <dt>{t.centroid}</dt>
          <dd>
            <Unbroken text={wordOffset(t.unbalanced, offset, limit, info)} />
          </dd>
        </div>
      )}
      {needs(say.needsBalanced, diagnosis.needsBalanced)}
      {needs(info.balance ? say.needsUnbalanced : say.needs, diagnosis.needsUnbalanced)}
    </dl>
  );
}
