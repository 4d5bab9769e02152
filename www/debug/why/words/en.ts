import { count } from "../../../i18n/numbers";

export const en = {
  mend: "Mend",
  note: "Moves as little as it takes to make the layout valid.",
  working: "Mending…",
  pastMending: "Too many items overlap to mend. Press Play to pack them.",
  failed: "That did not work. Check your connection, and try again.",
  move: (name: string, distance: string) => `${name} by ${distance}`,
  moved: (named: string[], others: number) =>
    named.length === 0
      ? "Nothing had to move."
      : `Mending moved ${named.join(", ")}${others > 0 ? `, and ${count(others)} more by that or less` : ", and nothing else"}.`,
  grown: (radius: string) => ` No layout nearby fitted, so the wall has grown to ${radius}.`,
};
