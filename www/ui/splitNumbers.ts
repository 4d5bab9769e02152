const NUMBER = /(#?\d[\d.,]*(?:e[-+]?\d+)?)/i;

/** Words and numbers in turn. The numbers are at the odd places. */
export const splitAtNumbers = (text: string) => text.split(NUMBER);

export function splitLastNumber(text: string): [before: string, last: string] {
  const parts = splitAtNumbers(text);
  return parts.at(-1) ? [text, ""] : [parts.slice(0, -2).join(""), parts.at(-2) ?? ""];
}
