/** How typed numbers are read. The engine and links know one form only: a point, and no marks between thousands. */

import type { Cause } from "#wasm/quasipack.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Tried in order. Each captures the whole part, then any fraction. */
const FORMS = [
  // 1,000 and 1,000.5, as the page prints them.
  /^([1-9]\d{0,2}(?:,\d{3})+)(\.\d*)?$/,
  // 1.000,5 and 1.000.000. One point alone is a decimal point.
  /^([1-9]\d{0,2}(?:\.\d{3})+)(,\d*)$/,
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})$/,
  // 1 000,5 and 1'000.5
  /^([1-9]\d{0,2}(?:[\s'’]\d{3})+)([.,]\d*)?$/,
  // 25,5
  /^(\d*)(,\d+)$/,
];

/** In the engine's form. What is no number comes back as typed, for a refusal to quote. */
export function plainNumber(typed: string): string {
  const text = narrowed(typed);
  const [, sign = "", digits = "", exponent = ""] = text.match(/^([+-]?)(.*?)(e[+-]?\d+)?$/i) ?? [];
  const [, whole, fraction = ""] = FORMS.map((form) => digits.match(form)).find(Boolean) ?? [];
  if (whole === undefined) return DECIMAL.test(text) ? text : typed.trim();
  return sign + (whole.replace(/\D/g, "") || "0") + fraction.replace(",", ".") + exponent;
}

/** NaN for what is no number, which unlike with `Number` includes "" and "0x10". */
export function readNumber(typed: string): number {
  const text = plainNumber(typed);
  return DECIMAL.test(text) ? Number(text) : Number.NaN;
}

/** "1,250" is read as 1250, but may mean 1.250. Gives that other reading, which the field must then mention. */
export function otherReading(typed: string): string | undefined {
  const text = narrowed(typed);
  return /^[+-]?[1-9]\d{0,2},\d{3}(e[+-]?\d+)?$/i.test(text) ? text.replace(",", ".") : undefined;
}

export interface NumberRange {
  min: number;
  max: number;
  whole?: boolean;
}

/** For a number that the engine does not get to judge. */
export function faultOf(typed: string, { min, max, whole }: NumberRange): Cause | undefined {
  const value = readNumber(typed);
  if (typed.trim() === "") return { kind: "missing" };
  if (!Number.isFinite(value)) return { kind: "notANumber", text: typed.trim() };
  if (whole && !Number.isInteger(value)) return { kind: "notWhole", value };
  if (min > 0 && value <= 0) return { kind: "notPositive", value };
  return value < min || value > max ? { kind: "outOfRange", value, min, max } : undefined;
}

/** A Chinese keyboard types full-width signs. Only those are narrowed, since NFKC would make 102 of 10². */
function narrowed(typed: string): string {
  const text = typed.replace(/[！-～]/g, (sign) => sign.normalize("NFKC"));
  return text.replaceAll("。", ".").replaceAll("−", "-").trim();
}
