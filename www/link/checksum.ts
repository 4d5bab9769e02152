const PRIME = 1_679_609;

/** Four characters at most, which tell a text from one that was cut short or mistyped. */
export function checksum(text: string): string {
  let sum = 1;
  for (let index = 0; index < text.length; index++) sum = (131 * sum + text.charCodeAt(index)) % PRIME;
  return sum.toString(36);
}
