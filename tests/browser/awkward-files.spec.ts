import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, openWorkbench, test } from "./page";

const dialog = (page: Page) => page.getByRole("dialog", { name: /^Items/ });

async function open(page: Page, name: string) {
  await page.locator("input[type=file]").setInputFiles(`tests/fixtures/awkward/${name}`);
  await expect(page.getByRole("dialog", { name: `Items (${name})` })).toBeVisible();
}

async function pack(page: Page) {
  await dialog(page)
    .getByRole("button", { name: /^(Pack these|Open this)/ })
    .click();
  await expect(dialog(page)).toBeHidden();
}

test("what the reader offers or advises can be done in the preview", async ({ page }) => {
  const summary = dialog(page).getByRole("status");
  await openWorkbench(page);

  await open(page, "filtered-rows.xlsx");
  await expect(dialog(page)).toContainText("Rows 3 and 5 are hidden in the sheet, but counted.");
  await expect(summary).toHaveText("4 discs");
  await dialog(page).getByLabel("Leave hidden rows out").click();
  await expect(summary).toHaveText("2 discs");
  await pack(page);

  await open(page, "quantity-formulas.xlsx");
  await expect(dialog(page).getByRole("alert")).toContainText("the formula in C2 has no saved value");
  await dialog(page).getByLabel("Row 2, qty").fill("6");
  await dialog(page).getByLabel("Row 3, qty").fill("4");
  await expect(summary).toHaveText("10 discs");
  await pack(page);

  for (const name of ["parts.ods", "parts.xls"]) {
    await open(page, name);
    await expect(summary).toHaveText("5 discs");
    await pack(page);
  }

  await open(page, "off-origin.csv");
  await dialog(page).getByLabel("Centre it").click();
  await expect(dialog(page)).toContainText("to the origin.");
  await dialog(page).getByLabel("Row 2, label").fill("edited");
  await dialog(page).getByLabel("Centre it").click();
  await expect(dialog(page)).toContainText("far from the origin");
  await expect(dialog(page).getByLabel("Row 2, label")).toHaveValue("edited");
  await pack(page);

  await open(page, "count-then-radii.txt");
  await dialog(page).getByLabel("Use this container").check();
  await pack(page);
  await expect(button(page, "Goal Fit in 12.5")).toBeVisible();
});

test("a damaged workbook is refused with advice, and the next one opens", async ({ page }) => {
  await openWorkbench(page);
  const whole = readFileSync("tests/fixtures/awkward/parts.xls");
  const damaged = {
    "cut.xls": whole.subarray(0, whole.length / 2),
    "blanked.xls": Buffer.from(whole).fill(0, 512, 1024),
  };
  for (const [name, buffer] of Object.entries(damaged)) {
    await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer });
    await expect(page.getByRole("alert")).toContainText(new RegExp(`${name}.*damaged.*Save it again`));
  }
  await open(page, "parts.xls");
  await expect(dialog(page).getByRole("status")).toHaveText("5 discs");
});
