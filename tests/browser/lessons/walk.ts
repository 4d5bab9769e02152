import { expect, type Locator, type Page } from "@playwright/test";

/** A lesson on show, as its walk sees it. */
export interface Visit {
  page: Page;
  figure: Locator;
  /** The one that suits the language. */
  say<Text>(en: Text, zh: Text): Text;
  /** The lesson's tasks and predictions, counted from 0. */
  exercise(index: number): Locator;
}

/** What `NN-name.walk.ts` exports as `walk`. It must leave every exercise done. */
export type Walk = (visit: Visit) => Promise<void>;

export const responseOf = (exercise: Locator) => exercise.getByRole("status");

/** Commits to a choice, by its key, and waits for the figure's answer. */
export async function predict(exercise: Locator, choice: string): Promise<Locator> {
  await exercise.locator(`[data-choice="${choice}"]`).click();
  await expect(exercise).toHaveAttribute("data-done", "true");
  return responseOf(exercise);
}
