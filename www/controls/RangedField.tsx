import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStrings } from "../i18n";
import { wordCause } from "../i18n/refusal";
import { faultOf, type NumberRange } from "../i18n/typedNumbers";
import { numberField, Reading } from "../ui/numberField";

interface Props {
  label: string;
  name: string;
  suggested: number;
  range: NumberRange;
}

/** A labelled number in a `.draft-fields` row, whose form cannot be sent while it is out of range. */
export function RangedField({ label, name, suggested, range }: Props) {
  const t = useStrings();
  const [typed, setTyped] = useState(String(suggested));
  const field = useRef<HTMLInputElement>(null);
  const cause = faultOf(typed, range);
  useLayoutEffect(() => field.current?.setCustomValidity(cause ? wordCause(t, label, cause) : ""));
  return (
    <>
      <label>
        {label}{" "}
        <input
          ref={field}
          class="field"
          name={name}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          {...numberField(range.whole)}
        />
      </label>
      {!range.whole && <Reading typed={typed} />}
    </>
  );
}
