import { useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { onDemand } from "../ui/onDemand";
import { Picker } from "../ui/Picker";
import type { ControlProps } from "./types";

const ApartForm = onDemand(async () => (await import("./ApartForm")).ApartForm);

export function ApartPicker(props: ControlProps) {
  const t = useStrings().controls.apart;
  const [wanted, setWanted] = useState(false);
  const rules = props.editor.setup.value.apart?.length ?? 0;
  return (
    <Picker label={t.label} value={t.summary(rules)} onOpen={() => setWanted(true)}>
      {() => <div class="apart-form">{wanted && <ApartForm {...props} />}</div>}
    </Picker>
  );
}
