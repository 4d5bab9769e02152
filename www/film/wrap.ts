import type { Part, Rich } from "../i18n/rich";

/** A line may break after a space, and on either side of a Chinese character. */
const PIECE = /[（“]*\p{Script=Han}\s*|[^\s\p{Script=Han}（“]+\s*|[（“]+[^\s\p{Script=Han}]*\s*|\s+/gu;
const NEVER_OPENS_A_LINE = /^[\s.,;:!?)’”，。、；：！？）]/;

export interface Piece extends Part {
  x: number;
  line: number;
}

/** Sets a sentence in lines of at most `width`. Punctuation hangs past the edge rather than open a line. */
export function wrap(sentence: Rich, width: number, measure: (part: Part) => number): Piece[] {
  let [x, line] = [0, 0];
  return sentence
    .flatMap((part) => (part.text.match(PIECE) ?? []).map((text) => ({ ...part, text })))
    .map((part) => {
      const overruns = x + measure({ ...part, text: part.text.trimEnd() }) > width;
      if (overruns && x > 0 && !NEVER_OPENS_A_LINE.test(part.text)) [x, line] = [0, line + 1];
      const piece = { ...part, x, line };
      x += measure(part);
      return piece;
    });
}
