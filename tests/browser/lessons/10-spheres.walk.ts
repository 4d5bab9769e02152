import { expect } from "@playwright/test";
import { predict, type Walk } from "./walk";

export const walk: Walk = async ({ page, figure, exercise, say }) => {
  await expect(await predict(exercise(0), "18")).toContainText(say("It fits 13", "能装 13 个"));

  await expect(await predict(exercise(1), "quarter")).toContainText(say("You called it", "猜对了"));
  const finished = figure.locator(".pair .tone-certified");
  await expect(finished).toHaveCount(2);
  await figure.getByRole("slider", { name: say("Work", "计算量") }).fill("0.9");
  await expect(finished).toHaveCount(1);
  await expect(page.locator('.prose a[href^="#view=compare"]')).toBeVisible();
};
