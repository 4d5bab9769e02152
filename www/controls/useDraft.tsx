import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { InputError, Place } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { wordRefusal } from "../i18n/refusal";
import "../ui/field.css";

/**
 * Text that the user is typing over `value`. A refusal keeps the text and shows `message`; a new `value`
 * replaces both. Spread `input` on the field.
 */
export function useDraft(value: string) {
  const t = useStrings();
  const id = useId();
  const [text, setText] = useState(value);
  const [error, setError] = useState<InputError>();
  useLayoutEffect(() => {
    setText(value);
    setError(undefined);
  }, [value]);

  const input = {
    value: text,
    autocomplete: "off",
    spellcheck: false,
    "aria-invalid": error !== undefined,
    "aria-describedby": error && id,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => setText(currentTarget.value),
  };
  const message = error && (
    <p id={id} class="refusal" role="alert">
      {wordRefusal(t, error)}
    </p>
  );
  return { text, input, message, setText, setError };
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
export function useField(value: string, send: (text: string) => Promise<InputError | undefined>) {
  const { input, message, setError } = useDraft(value);
  async function onChange({ currentTarget }: { currentTarget: { value: string } }) {
    const text = currentTarget.value.trim();
    setError(text === value ? undefined : await send(text));
  }
  return { input: { ...input, onChange }, message };
}
