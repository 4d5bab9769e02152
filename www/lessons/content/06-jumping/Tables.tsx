import { useWords } from "../../../i18n";
import { en } from "./en";
import { type Rule, type Sufferer, worstBy } from "./jam";
import { zh } from "./zh";
import "./tables.css";

export function PainTable({ sufferers, revealed }: { sufferers: Sufferer[]; revealed: boolean }) {
  const t = useWords({ en, zh }).table;
  const worst = revealed ? worstBy("pain", sufferers) : undefined;
  const row = (name: string, cell: (disc: Sufferer) => string | number, tone?: string) => (
    <tr class={tone}>
      <th scope="row">{name}</th>
      {sufferers.map((disc) => (
        <td key={disc.id} data-worst={disc === worst}>
          {cell(disc)}
        </td>
      ))}
    </tr>
  );
  return (
    <table class="pain-table">
      <tbody>
        {row(t.disc, ({ id }) => id)}
        {row(t.radius, ({ radius }) => radius)}
        {row(t.energy, ({ energy }) => energy.toFixed(2), "tone-overlap")}
        {row(t.pain, ({ pain }) => (revealed ? pain.toFixed(3) : "?"), "tone-pain")}
      </tbody>
    </table>
  );
}

/** Who jumped in each round of a search, and how it ended, once it has. */
export interface Search {
  jumpers: number[];
  fits?: boolean;
}

export function Ledger({ searches }: { searches: Partial<Record<Rule, Search>> }) {
  const t = useWords({ en, zh }).ledger;
  return (
    <dl class="ledger">
      {(["off", "on"] as const).map((rule) => {
        const { jumpers = [], fits } = searches[rule] ?? {};
        return (
          <div key={rule} data-rule={rule}>
            <dt>{t[rule]}</dt>
            <dd>
              {jumpers.map((id, round) => (
                <span key={round}>{id}</span>
              ))}
              {fits !== undefined && <b class={fits ? "tone-certified" : ""}>{fits ? t.fits : t.stuck}</b>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
