import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { BalanceChoice, Masses } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { Select } from "../ui/Select";
import { singleClick } from "../ui/singleClick";
import { DraftField } from "./DraftField";
import type { SetupEditor } from "./types";
import { showRefusal, useChoice, useDraft } from "./useDraft";
import "./balance.css";

const RULES = ["own", "offset", "unbalance", "off"] as const;
type Rule = (typeof RULES)[number];
const MASSES: readonly (Masses | "listed")[] = ["listed", "area", "radius", "equal"];

interface Props {
  editor: SetupEditor;
  /** Whether the problem is known to come without masses. */
  massless: boolean;
  onDone: () => void;
}

export function BalanceForm({ editor, massless, onDone }: Props) {
  const t = useStrings().controls.balance;
  const group = useId();
  const { balance, mass: massName } = editor.setup.value;
  const [rule, setRule] = useChoice<Rule>(balance?.kind ?? "own");
  const [mass, setMass] = useChoice(MASSES.find((name) => name === massName) ?? "listed");
  const { drafts, choices } = useLimits(balance);
  const fields: Partial<Record<Rule, ComponentChildren>> = {
    offset: <DraftField label={t.maxOffset} draft={drafts.maxOffset} />,
    unbalance: (
      <>
        <DraftField label={t.maxUnbalance} draft={drafts.maxUnbalance} />
        <DraftField label={t.omega} draft={drafts.omega} />
      </>
    ),
  };

  function choose(chosen: Rule) {
    setRule(chosen);
    // A limit needs masses to weigh.
    if (chosen in fields && massless && mass === "listed") setMass("area");
  }

  async function submit(event: Event) {
    event.preventDefault();
    const derived = mass === "listed" || rule === "off" ? undefined : mass;
    const error = await editor.change(() => ({ balance: choices[rule], mass: derived }));
    showRefusal(error, drafts, (place) => place.kind === "option" && place.name);
    if (!error) onDone();
  }

  return (
    <form class="balance-form" onSubmit={submit}>
      <fieldset aria-label={t.rule}>
        {RULES.map((name) => (
          <div key={name} class="balance-rule">
            <label>
              <input type="radio" name={group} checked={name === rule} onChange={() => choose(name)} />
              {t.rules[name].name}
            </label>
            <p class="note">{t.rules[name].about}</p>
            {name === rule && name in fields && <div class="draft-fields">{fields[name]}</div>}
          </div>
        ))}
      </fieldset>
      <div class="balance-footer">
        {rule !== "off" && (
          <Select
            captioned
            label={t.mass}
            options={MASSES}
            names={t.masses}
            value={mass}
            onChoose={setMass}
          />
        )}
        <button type="submit" class="button primary" onClick={singleClick()}>
          {t.apply}
        </button>
      </div>
    </form>
  );
}

/** The numbers being typed, by the names that refusals give them, and the rules that they make. */
function useLimits(balance: BalanceChoice | undefined) {
  const maxOffset = useDraft(balance?.kind === "offset" ? balance.limit : "");
  const maxUnbalance = useDraft(balance?.kind === "unbalance" ? balance.limit : "");
  const omega = useDraft(balance?.kind === "unbalance" ? balance.omega : "1");
  const choices: Record<Rule, BalanceChoice | undefined> = {
    own: undefined,
    offset: { kind: "offset", limit: maxOffset.text },
    unbalance: { kind: "unbalance", limit: maxUnbalance.text, omega: omega.text },
    off: { kind: "off" },
  };
  return { drafts: { maxOffset, maxUnbalance, omega }, choices };
}
