import { expect } from "@playwright/test";
import { responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, exercise, say }) => {
  await expect(figure.locator(".reading b")).toHaveText("2");
  await exercise(0).getByRole("button").click();
  await expect(responseOf(exercise(0))).toContainText(say("Square 1 broke", "第 1 个方块"));
  await figure.getByRole("slider").press("End");
  await expect(figure.locator(".reading b")).toHaveText("20");

  await exercise(1).getByRole("button").click();
  await expect(responseOf(exercise(1))).toContainText(say("Space 1 led to a deeper", "1 号空间通向更深"));
  await exercise(1).getByRole("slider").fill("7");
  await expect(figure.locator(".reading b")).toContainText("×");
  await exercise(1).getByRole("button").click();
  await expect(responseOf(exercise(1))).toContainText(say(/worse.*best so far is space 1/, /更糟.*1 号最好/));
};
