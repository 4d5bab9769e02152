import { useWords } from "../../i18n";
import { percent, withUnit } from "../../i18n/numbers";
import { Part } from "./Structure";
import { type Case, neededRadius, neededSize, wordWithout } from "./wording";
import { en } from "./words/en";
import { zh } from "./words/zh";

const MOST_COSTS = 8;

/** What the arrangement needs without each rule, the costliest first. */
export function Costs({ told }: { told: Case }) {
  const t = useWords({ en, zh }).costs;
  const { info } = told;
  const { costs, untriedRules } = told.diagnosis;
  if (costs.length === 0 && untriedRules === 0) return null;
  const whole = neededRadius(told);
  return (
    <Part title={t.title} hint={t.hint}>
      <dl class="why-costs">
        {costs.slice(0, MOST_COSTS).map(({ rule, needs }, rank) => (
          <div key={rank}>
            <dt>{wordWithout(t, rule, info)}</dt>
            <dd>{withUnit(neededSize(needs, info), info.units.length)}</dd>
            <dd class="muted">{whole && `−${percent(1 - needs / whole)}`}</dd>
          </div>
        ))}
      </dl>
      {costs.length > MOST_COSTS && <p class="note">{t.cheaper(costs.length - MOST_COSTS)}</p>}
      {untriedRules > 0 && <p class="note">{t.untried(untriedRules)}</p>}
    </Part>
  );
}
