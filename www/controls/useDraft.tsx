import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { InputError, Place } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { wordCause, wordRefusal } from "../i18n/refusal";
import { plainNumber } from "../i18n/typedNumbers";
import { numberField, Reading } from "../ui/numberField";

/** A field may be the last thing in sight, with its refusal below the fold. */
const reveal = (element: Element | null) => element?.scrollIntoView({ block: "nearest" });

/**
 * A number that the user is typing over `value`; `text` has it in the engine's form. A refusal keeps what was
 * typed and shows `message`; a new `value` replaces both. Spread `input` on the field. With a `name`, a refusal
 * names that in place of where the engine found the fault.
 */
export function useDraft(value: string, { whole = false, name = "" } = {}) {
  const t = useStrings();
  const id = useId();
  const [typed, setText] = useState(value);
  const [error, setError] = useState<InputError>();
  useLayoutEffect(() => {
    setText(value);
    setError(undefined);
  }, [value]);

  const input = {
    ...numberField(whole),
    value: typed,
    "aria-invalid": error !== undefined,
    "aria-describedby": error && id,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => setText(currentTarget.value),
  };
  const message = error ? (
    <p ref={reveal} id={id} class="refusal" role="alert">
      {name ? wordCause(t, name, error.cause) : wordRefusal(t, error)}
    </p>
  ) : whole ? undefined : (
    <Reading typed={typed} />
  );
  return { text: plainNumber(typed), input, message, setText, setError };
}

export type Draft = ReturnType<typeof useDraft>;

/** Puts a refusal on the draft that `nameOf` finds for its place, and clears the others. */
export function showRefusal(
  error: InputError | undefined,
  drafts: Record<string, Draft>,
  nameOf: (place: Place) => string | false,
): void {
  const atFault = error && nameOf(error.place);
  for (const [name, draft] of Object.entries(drafts)) draft.setError(name === atFault ? error : undefined);
}

/** A choice that the user is making over `value`. A new `value` replaces it. */
export function useChoice<T>(value: T) {
  const [chosen, choose] = useState(value);
  useLayoutEffect(() => choose(value), [value]);
  return [chosen, choose] as const;
}

/** A draft that is sent on Enter, or on leaving the field, unless it says what `value` does. */
export function useField(
  value: string,
  send: (text: string) => Promise<InputError | undefined>,
  { whole = false } = {},
) {
  const { input, message, setError } = useDraft(value, { whole });
  async function onChange({ currentTarget }: { currentTarget: { value: string } }) {
    const text = plainNumber(currentTarget.value);
    setError(text === value ? undefined : await send(text));
  }
  return { input: { ...input, onChange }, message };
}
