import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ page, figure, say, exercise }) => {
  await figure.getByRole("button", { name: say("Disc 2", "圆饼 2") }).press("ArrowLeft");
  await expect(responseOf(exercise(0))).toContainText(say("do not overlap", "没有重叠"));
  for (let press = 0; press < 11; press++) await page.keyboard.press("ArrowLeft");
  await expect(responseOf(exercise(0))).toContainText(/2\.00.*4\.00/);
  await expect(figure.locator("math .tone-overlap", { hasText: "2.00" })).toBeVisible();

  // At d = 4, the chord gives the small disc 2 × (4 + 4 − 2) / 8 of the depth.
  await expect(await predict(exercise(1), "small")).toContainText(
    say(/^You called it.* 1\.5,.* 0\.5\./, /^猜对了.* 1\.5，.* 0\.5。/),
  );
};
