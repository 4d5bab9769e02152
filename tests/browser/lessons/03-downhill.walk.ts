import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, say, exercise }) => {
  await exercise(0).getByRole("button").click();
  await expect(responseOf(exercise(0))).toContainText(say("too small", "太小"));
  await expect(await predict(exercise(1), "arrives")).toContainText(
    say(/^Not what.*too large/, /^和你猜的不一样.*太大/),
  );
  await exercise(2).getByRole("slider").fill("0.3");
  await expect(responseOf(exercise(2))).toContainText(
    say(/0\.3, the discs settle in 1\d\d /, /0\.3 时，圆饼 1\d\d 步/),
  );
  await expect(figure.locator('[data-look="past"]')).toHaveCount(3);
};
