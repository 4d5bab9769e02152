import { useStrings } from "../i18n";
import { otherReading, plainNumber } from "../i18n/typedNumbers";
import "./field.css";

/**
 * Spread on every field that takes a number. Not `type="number"`, which makes 255 of "25,5", nor the decimal
 * keypad, which has no `e` and on an iPhone no minus.
 */
export const numberField = (whole = false) =>
  ({
    inputMode: whole ? "numeric" : "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  }) as const;

/** Says what was understood of a number that can be read in two ways. It lies where a refusal would. */
export function Reading({ typed }: { typed: string }) {
  const t = useStrings().controls;
  const other = otherReading(typed);
  if (other === undefined) return null;
  return (
    <p class="refusal reading" role="status">
      {t.reading(plainNumber(typed), other)}
    </p>
  );
}
