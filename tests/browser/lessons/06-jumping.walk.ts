import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, exercise, say }) => {
  const pain = await predict(exercise(0), "largest");
  await expect(pain).toContainText(say("Disc 6 holds the most energy, yet disc 1", "是圆饼 6，可圆饼 1"));

  await expect(await predict(exercise(1), "one")).toContainText(say("You called it", "猜对了"));
  await expect(figure.locator('[data-rule="off"] dd')).toHaveText(
    say(/^1{5,}Still stuck$/, /^1{5,}仍然卡壳$/),
  );

  await exercise(2).getByRole("button").click();
  await expect(responseOf(exercise(2))).toContainText(say("disc 2 got its turn", "轮到了圆饼 2"));
  await expect(figure.locator('[data-rule="on"] dd')).toHaveText(/^1112\d*✓/);
};
