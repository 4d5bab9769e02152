import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, say, exercise }) => {
  await expect(await predict(exercise(0), "overlaps")).toContainText(
    say(/^You called it.*1\.31/, /^猜对了.*1\.31/),
  );
  await exercise(1).getByRole("button").first().click();
  await expect(responseOf(exercise(1))).toContainText(say("It fits and balances", "既装下了又平衡了"));
  await expect(figure.getByText(say("Fine", "精调"))).toBeVisible();
};
