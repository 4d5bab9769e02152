export const en = {
  open: "Open in Quasipack",
  cannotShow: "Quasipack cannot show this run.",
  badValue: (key: string, text: string, choices: readonly string[]) =>
    `“${text}” is not a value of “${key}”. The choices are: ${choices.join(", ")}.`,
  badKey: (key: string) =>
    key === "problem"
      ? "Give either “problem” or your own “radii” and “masses”, not both."
      : `“${key}” is not known, has a bad value, or clashes with another key.`,
  faults: {
    newer: "Its address was made by a newer Quasipack.",
    cutShort: "Its address was cut short or damaged. Copy the embed code again.",
    tooLarge: "Its address holds more than a link may.",
    omitted: "Its problem is too large for an address.",
  },
};
