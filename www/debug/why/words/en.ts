import { amount, count } from "../../../i18n/numbers";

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
  grown: (size: string) => ` No layout nearby fitted, so the wall has grown to ${size}.`,
  costs: {
    title: "What each rule costs",
    hint: "The certified size that this arrangement needs without one rule, and with all the others. Rules that cost it nothing are left out. A new search without the rule may save more.",
    pin: (name: string) => `Without ${name}’s pin`,
    keepOut: (name: string) => `Without zone ${name}`,
    apart: (first: string, second: string) => `Without the distance between ${first} and ${second}`,
    wallGap: "Without the wall gap",
    gap: "Without the gap",
    balance: "Without balance",
    cheaper: (rules: number) => `And ${amount(rules, "cheaper rule")}.`,
    untried: (rules: number) => `Not tried, to save time: ${amount(rules, "rule")}.`,
  },
  atDistance: "at their least distance",
};
