import { expect } from "@playwright/test";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, exercise, say }) => {
  const answer = figure.locator(".reading").last();
  async function probe(radius: string, verdict: string) {
    await figure.getByRole("slider").fill(radius);
    await figure.locator(".button.primary").click();
    await expect(answer).toHaveText(new RegExp(`^${radius}.*${verdict}$`));
  }

  await probe("16.3", say("Not found", "没找到"));
  await expect(responseOf(exercise(0))).toContainText(say("cut off half", "去掉一半"));
  await probe("16.5", say("Fits", "装得下"));
  await expect(responseOf(exercise(0))).toContainText(say("You took 2 probes", "试探了 2 次"));

  await expect(await predict(exercise(1), "none")).toContainText(say("already lost", "已经被丢在外面"));
  await expect(answer).toHaveText(say(/^16.30, seed 2Fits$/, /^16.30，种子 2装得下$/));

  await probe("14.5", say("Impossible", "不可能"));
  await expect(responseOf(exercise(2))).toContainText("15");
};
