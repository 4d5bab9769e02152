import type { Balance } from "#wasm/quasipack.js";
import { type Strings, useStrings } from "../i18n";
import { Picker } from "../ui/Picker";
import { BalanceForm } from "./BalanceForm";
import type { ControlProps } from "./types";
import { useRunInfo } from "./useRunInfo";

/** Shows the rule that the engine is keeping, whichever choice led to it. */
export function BalancePicker({ player, editor, onDone }: ControlProps & { onDone: () => void }) {
  const t = useStrings().controls.balance;
  const info = useRunInfo(player);
  const massless = !info?.balance && editor.setup.value.balance?.kind !== "off";
  return (
    <div class="balance-picker">
      <Picker label={t.label} value={info ? summarise(t.summary, info.balance) : ""}>
        {() => <BalanceForm editor={editor} massless={massless} onDone={onDone} />}
      </Picker>
    </div>
  );
}

function summarise(t: Strings["controls"]["balance"]["summary"], balance: Balance | undefined): string {
  switch (balance?.kind) {
    case undefined:
      return t.off;
    case "centred":
      return t.centred;
    case "offset":
      return t.offset(balance.limit);
    case "unbalance":
      return t.unbalance(balance.limit, balance.omega);
  }
}
