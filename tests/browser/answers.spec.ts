import { expect } from "@playwright/test";
import { button, openPicker, openWorkbench, runToEnd, test } from "./page";

test("own parts get the answer in their terms, and then a lesson", async ({ page }) => {
  await openWorkbench(page);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const buffer = Buffer.from("Wire,OD (mm),Qty\nPower,2,7\n");
  await page.locator("input[type=file]").setInputFiles({ name: "wires.csv", mimeType: "text/csv", buffer });
  await button(page, "Pack these discs").click();
  const result = page.getByRole("region", { name: "Result" });
  await expect(result).toContainText(/Certified diameter.*6\.0000\d+ mm/, { timeout: 45_000 });
  await expect(result).toContainText(/Fill.*77\.8%/);
  await page.reload();
  await expect(page.locator(".readout")).toContainText("Best diameter");
  await button(page, "Watch how it is done").click();
  await expect(button(page, "Method QPAS")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Pace" })).toHaveValue("guided");
});

test("a box is counted, and clearances are set and taken away", async ({ page }) => {
  await openWorkbench(page, "problem=discs-2&method=qpas");
  const goal = await openPicker(page, "Goal");
  await goal.getByRole("radio", { name: "Box" }).check();
  await goal.getByRole("button", { name: /^How many fit/ }).click();
  await goal.getByRole("textbox", { name: "Width", exact: true }).fill("4.1");
  await button(page, "Count").click();
  await expect(goal.getByRole("alert")).toContainText("Sides of the box");
  await goal.getByRole("textbox", { name: "Height", exact: true }).fill("2,1");
  await button(page, "Count").click();
  await button(page, "Use Fast").click();
  await expect(button(page, "Goal How many in 4.1 × 2.1")).toBeVisible();
  await runToEnd(page);
  await expect(page.getByRole("region", { name: "Result" })).toContainText("2 discs ✓");

  await openWorkbench(page, "problem=discs-2&method=fast&steps=2000");
  await openPicker(page, "Problem");
  await page.getByLabel("Gap at the wall").fill("0.5");
  await page.getByLabel("Gap between items").fill("0.25");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page).toHaveURL(/wall-gap=0\.5/);
  await openPicker(page, "Problem");
  await (await openPicker(page, "Least distances")).getByLabel("At least").fill("3");
  await button(page, "Add").click();
  await expect(page.locator(".readout")).toContainText(/4\.0000/);
  await button(page, "Remove the distance from 1 to 2").click();
  await expect(button(page, "Least distances None")).toBeVisible();
});
