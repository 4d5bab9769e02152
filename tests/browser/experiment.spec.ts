import { expect } from "@playwright/test";
import { button, openWorkbench, test } from "./page";

test("LS's experiment measures 16 gates, stops, and owns up to a group that did not fill", async ({
  page,
}) => {
  await openWorkbench(page);
  await expect(button(page, "Experiment")).toBeHidden();
  await page.goto("./#method=ls");
  await button(page, "Experiment").click();
  const dialog = page.getByRole("dialog", { name: /Table 1/ });
  const status = dialog.getByRole("status");
  const misjudged = dialog.getByRole("table", { name: /^Misjudged/ }).getByRole("cell");
  await expect(misjudged).toHaveCount(16);
  await expect(misjudged.first()).toHaveText(/^[\d.]+% paper 74\.6%$/);
  await expect(dialog).toContainText(/We measure [\d.]+ times as many starts/);

  await dialog.getByRole("radio", { name: "The paper’s" }).check();
  await expect(dialog.getByLabel("Step size α")).toHaveValue("0.001");
  await expect(status).toContainText("R = 130 and α = 0.001");
  await button(page, "Stop").click();
  await expect(status).toContainText("You stopped it early");

  await dialog.getByLabel("Step size α").fill("9");
  await button(page, "Run").click();
  await expect(dialog.getByRole("alert")).toContainText("Step size: it must be from");

  await dialog.getByLabel("Step size α").fill("0.2");
  await dialog.getByLabel("Container R").fill("400");
  await button(page, "Run").click();
  await expect(status).toContainText("No start failed, so there is no missed rate.");
  await page.keyboard.press("Escape");
  await expect(dialog).toBeHidden();
  await expect(button(page, "Experiment")).toBeFocused();
});
