import type { Cause, InputError, Place, SettingKey } from "#wasm/quasipack.js";
import type { Strings } from ".";

/** Names the part of the input at fault, and the cause. */
export function wordRefusal(t: Strings, { place, cause }: InputError): string {
  return wordCause(t, namePlace(t, place), cause);
}

export function wordCause(t: Strings, place: string, cause: Cause): string {
  // The catalogue's type pairs each kind with its own fields, which TypeScript loses in a lookup.
  const word = t.refusals.causes[cause.kind] as (place: string, cause: Cause) => string;
  return word(place, cause);
}

function namePlace({ refusals, settingNames }: Strings, place: Place): string {
  switch (place.kind) {
    case "file":
      return refusals.file;
    case "cell":
      return refusals.cell(place.line, place.column, place.title);
    case "key":
      return refusals.key(place.item, place.key);
    case "items":
      return refusals.items;
    case "item":
      return refusals.item[place.field](place.item);
    case "line":
      return (place.field ? refusals.lineField[place.field] : refusals.line)(place.line);
    case "setting":
      return Object.hasOwn(settingNames, place.key)
        ? settingNames[place.key as SettingKey]
        : refusals.setting;
    case "option":
      return refusals.options[place.name];
  }
}
