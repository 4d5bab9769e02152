import { expect } from "@playwright/test";
import { advance, button, openPicker, openWorkbench, runState, step, test } from "./page";

test("fields take commas, and say how they read a doubtful one", async ({ page }) => {
  await openWorkbench(page, "problem=1.1");
  const goal = await openPicker(page, "Goal");
  const radius = goal.getByRole("textbox", { name: "Container radius" });
  await expect(radius).toHaveAttribute("inputmode", "text");
  await radius.fill("1,250");
  await expect(goal.getByRole("status")).toHaveText("Read as 1250. If you mean 1.250, type it with a point.");
  await radius.fill("125,5");
  await expect(goal.getByRole("status")).toHaveCount(0);
  await radius.press("Enter");
  await expect(page).toHaveURL(/radius=125\.5/);

  await page.getByRole("textbox", { name: "Seed" }).fill("1,000");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/seed=1000&/);
});

test("single-key shortcuts can be turned off, and stay off", async ({ page }) => {
  await openWorkbench(page, "problem=1.1");
  const choice = page.getByRole("checkbox", { name: "Use single-key shortcuts" });
  await page.keyboard.press("?");
  await choice.uncheck();
  await page.reload();
  await step(page);
  await page.keyboard.press("s");
  await page.keyboard.press("s");
  await step(page);
  expect((await runState(page)).step).toBe(2);

  await button(page, "Shortcuts").click();
  await choice.check();
  await advance(page, () => page.keyboard.press("s"));
});
