import { amount } from "../../i18n/numbers";

export const en = {
  none: "Nothing yet. This browser keeps the last ten problems that you work on.",
  earlier: (runs: number) => amount(runs, "earlier run"),
  seed: (seed: string) => `seed ${seed}`,
  edits: (edits: number) => amount(edits, "edit"),
  steps: (steps: number) => amount(steps, "step"),
  best: (radius: string) => `best ${radius}`,
};
