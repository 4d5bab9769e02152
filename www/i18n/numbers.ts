/** How numbers are written. English and Chinese write them alike. */

const MIN_DIGITS = 6;
const MAX_DIGITS = 15;

const grouped = new Intl.NumberFormat("en");
const tidyExponent = (text: string) => text.replace("e+", "e");
const decade = (value: number) => Math.floor(Math.log10(Math.abs(value)));

/** A whole number, such as 41,206. */
export const count = (value: number) => grouped.format(value);

/** Three digits at most, for magnitudes that span many decades: 8.52, 1,230, 4.1e-7. */
export function brief(value: number): string {
  const short = Number(value.toPrecision(3));
  const size = Math.abs(short);
  if (size === 0 || (size >= 0.01 && size < 1000)) return String(short);
  if (size >= 1000 && size < 1e5) return count(short);
  return tidyExponent(Number(value.toPrecision(2)).toExponential());
}

/** Every digit, for a number that someone typed or printed. */
export function exact(value: number): string {
  return tidyExponent(Math.abs(value) >= 1e9 ? value.toExponential() : String(value));
}

/** The nearest number of that many significant digits. Trailing zeros stay, so that columns line up. */
export const precise = (value: number, digits: number) => tidyExponent(value.toPrecision(digits));

/** Six digits at most, without trailing zeros: 1.5, -12.3457. */
export const rounded = (value: number) => exact(Number(value.toPrecision(MIN_DIGITS)));

/** Like `precise`, but never less than the value: a certified radius rounded down would be a false claim. */
export function roundedUp(value: number, digits: number): string {
  const nearest = Number(value.toPrecision(digits));
  return precise(nearest >= value ? nearest : nearest + 10 ** (decade(nearest) - digits + 1), digits);
}

/** How many significant digits tell `value` from the numbers `width` away. */
export function digitsToResolve(value: number, width: number): number {
  return Math.min(MAX_DIGITS, Math.max(MIN_DIGITS, decade(value) - decade(width) + 2));
}

/** A whole percentage that reaches 100 only when all is used. */
export const share = (part: number, whole: number) => `${Math.min(100, Math.floor((100 * part) / whole))}%`;

/** A ratio as a percentage of up to three digits, however small. */
export function percent(ratio: number): string {
  const size = 100 * ratio;
  // "0.0034%" reads more easily than "3.4e-3%".
  return `${size >= 1e-4 && size < 0.01 ? Number(size.toPrecision(2)) : brief(size)}%`;
}

/** A unit is the user's own text, and empty where they gave none. */
export const withUnit = (number: string, unit: string) => [number, unit].filter(Boolean).join(" ");

/** A count with its noun, such as "1 move" or "1,200 moves". */
export const amount = (value: number, noun: string) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

/** To six digits of its largest coordinate. */
export function roughPoint(point: number[]): string {
  const least = Math.max(...point.map(Math.abs)) * 1e-6;
  return `(${point.map((x) => exact(Math.abs(x) < least ? 0 : Number(x.toPrecision(6)))).join(", ")})`;
}
