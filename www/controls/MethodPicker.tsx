import { useStrings } from "../i18n";
import { Choice, Picker } from "../ui/Picker";
import { withMethod } from "./edits";
import type { ControlProps } from "./types";
import "./pickers.css";

export function MethodPicker({ player, editor }: ControlProps) {
  const t = useStrings();
  const methods = player.catalogue.value?.methods.map(({ method }) => method) ?? [];
  const current = methods.find((method) => method === editor.setup.value.method);

  const choose = (method: string) =>
    editor.change((setup) => withMethod(player.catalogue.value, setup, method));

  return (
    <Picker label={t.controls.method.label} value={current ? t.methods[current].name : ""}>
      {(close) => (
        <div class="method-picker">
          {methods.map((method) => (
            <Choice key={method} chosen={method === current} onChoose={() => choose(method).then(close)}>
              <b>{t.controls.method.heading(t.methods[method].name, t.methods[method].title)}</b>
              <span class="note">{t.methods[method].summary}</span>
            </Choice>
          ))}
        </div>
      )}
    </Picker>
  );
}
