import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, exercise, say }) => {
  await expect(await predict(exercise(0), "B")).toContainText(say("You called it", "猜对了"));

  const moves = exercise(1).getByRole("slider").first();
  await moves.press("Home");
  // The whole experiment has to end first.
  await expect(responseOf(exercise(1))).toContainText(say("Too harsh", "太严了"), { timeout: 30_000 });
  await moves.press("ArrowRight");
  await expect(responseOf(exercise(1))).toContainText(say("the best gate", "最好的"));
  await expect(figure.locator("figcaption a")).toHaveAttribute("href", /gate-moves=500/);
};
