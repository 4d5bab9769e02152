import { withUnit } from "../i18n/numbers";
import { Term } from "../ui/Term";

interface Props {
  name: string;
  hint?: string;
  value: string | undefined;
  unit?: string;
  note?: string;
}

/** One row of a result's list. Without a value it is absent. */
export function Measure({ name, hint, value, unit = "", note }: Props) {
  if (value === undefined) return null;
  return (
    <div class="result-measure">
      <dt>{hint ? <Term hint={hint}>{name}</Term> : name}</dt>
      <dd>{withUnit(value, unit)}</dd>
      {note && <dd class="result-note">{note}</dd>}
    </div>
  );
}
