// What the types promise, checked for callers who have none. The engine checks the values.

import { InputError } from "./errors.ts";

const KINDS = {
  number: "a number",
  string: "a string",
  boolean: "true or false",
  object: "an object",
  array: "an array",
};

export function refuse(place: string, cause: string): never {
  throw new InputError(`${place}: ${cause}`);
}

export function check<Value>(value: Value, kind: keyof typeof KINDS, place: string): NonNullable<Value> {
  if (value === undefined || value === null) refuse(place, "nothing is given");
  const actual = Array.isArray(value) ? "array" : typeof value;
  return actual === kind ? value : refuse(place, `it must be ${KINDS[kind]}, but its type is ${actual}`);
}

/** A misspelt option would otherwise be ignored in silence. */
export function refuseOthers(others: object, place: string): void {
  const [key] = Object.keys(others);
  if (key !== undefined) refuse(place, `${JSON.stringify(key)} is not known`);
}

/** The engine reads numbers as text, and JavaScript writes them so that they read back to the same bits. */
export const text = (value: unknown, place: string) => String(check(value, "number", place));

export const isTypedArray = (value: unknown): boolean => ArrayBuffer.isView(value) && "length" in value;
