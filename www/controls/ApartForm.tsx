import { useState } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { withUnit } from "../i18n/numbers";
import { Icon } from "../ui/Icon";
import { singleClick } from "../ui/singleClick";
import type { ControlProps } from "./types";
import { useDraft } from "./useDraft";
import { useRunInfo } from "./useRunInfo";
import "./apart.css";

type Rule = NonNullable<Setup["apart"]>[number];
type Pair = Pick<Rule, "first" | "second">;

const pairOf = ({ first, second }: Pair) => JSON.stringify([first, second].sort());
const without = ({ apart = [] }: Setup, pair: Pair) => apart.filter((rule) => pairOf(rule) !== pairOf(pair));

/** The least distances between named items. A new rule for a pair replaces its old one. */
export function ApartForm({ player, editor }: ControlProps) {
  const t = useStrings().controls.apart;
  const info = useRunInfo(player);
  const unit = info?.units.length ?? "";
  const names = [...new Set(info?.items.map(({ id, label }) => label || String(id)))];
  const [chosen, choose] = useState<Partial<Pair>>({});
  const known = (name: string | undefined) => names.find((each) => each === name);
  const pair = {
    first: known(chosen.first) ?? names[0] ?? "",
    second: known(chosen.second) ?? names.at(-1) ?? "",
  };
  const draft = useDraft("");

  async function add(event: Event) {
    event.preventDefault();
    draft.setError(
      await editor.change((setup) => ({
        apart: [...without(setup, pair), { ...pair, distance: draft.text }],
      })),
    );
  }

  const remove = (rule: Rule) =>
    editor.change((setup) => {
      const apart = without(setup, rule);
      return { apart: apart.length > 0 ? apart : undefined };
    });

  return (
    <>
      {editor.setup.value.apart?.map((rule) => (
        <p key={pairOf(rule)} class="apart-rule">
          {t.rule(rule.first, rule.second, withUnit(rule.distance, unit))}
          <button
            type="button"
            class="button quiet"
            aria-label={t.remove(rule.first, rule.second)}
            onClick={singleClick(() => remove(rule))}
          >
            <Icon name="cross" />
          </button>
        </p>
      ))}
      <form class="apart-fields" onSubmit={add}>
        {(["first", "second"] as const).map((end) => (
          <label key={end}>
            {t[end]}
            <select
              class="field"
              value={pair[end]}
              onChange={({ currentTarget }) => choose({ ...pair, [end]: currentTarget.value })}
            >
              {names.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
        <label>
          {unit ? `${t.distance} (${unit})` : t.distance} <input class="field" {...draft.input} />
        </label>
        <button type="submit" class="button primary" onClick={singleClick()}>
          {t.add}
        </button>
        {draft.message}
      </form>
      <p class="note">{t.note}</p>
    </>
  );
}
