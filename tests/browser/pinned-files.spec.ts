import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { button, drop, openWorkbench, test, workbench } from "./page";

test("a table gets a pin in the editor, which names the cell that lacks its centre", async ({ page }) => {
  await openWorkbench(page);
  await drop(page, "deck.csv", "label,diameter (mm),qty\nShaft,2,1\nCan,2,7\n");
  const dialog = page.getByRole("dialog", { name: /^Items/ });
  await dialog.getByRole("button", { name: /^Add a column for pins/ }).click();
  await page.keyboard.type("yes");
  await expect(dialog.getByRole("alert")).toContainText("Row 2, column 5: a pinned item needs a centre.");
  await dialog.getByLabel("Row 2, x", { exact: true }).fill("0");
  await dialog.getByLabel("Row 2, y", { exact: true }).fill("0");
  await expect(dialog.getByRole("status")).toHaveText("8 discs, with 1 pin, in mm");
  await button(page, "Pack these discs").click();
  await expect(dialog).toBeHidden();
  await button(page, "Play").click();
  // Twice 1 + 1/sin(π/7).
  await expect(workbench(page)).toContainText(/6\.6095\d*\s*mm/);
});

test("a layout's rules and box come with it", async ({ page }) => {
  await openWorkbench(page);
  await drop(page, "deck.json", readFileSync("tests/fixtures/layout-v2.json", "utf8"));
  await expect(page.getByRole("region", { name: "About the file" })).toContainText("gives a box of 7.016");
  await button(page, "Use the file’s container").click();
  await expect(page.getByRole("button", { name: /^Goal .*7\.016.* × 4\.677/ })).toBeVisible();
});
