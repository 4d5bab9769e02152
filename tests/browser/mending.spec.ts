import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, openWorkbench, test, workbench } from "./page";

async function download(page: Page, action: RegExp) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: action }).click(),
  ]);
  return { name: file.suggestedFilename(), mimeType: "", buffer: readFileSync(await file.path()) };
}

test("an invalid layout is mended in one edit, and goes out as a workbook that reads back", async ({
  page,
}) => {
  await openWorkbench(page);
  await page.locator("input[type=file]").setInputFiles("tests/fixtures/awkward/mend-me.csv");
  await button(page, "Why is it stuck?").click();
  await button(page, "Mend").dblclick();
  await expect(page.getByRole("tabpanel")).toContainText(
    /Mending moved [ab] by 2, [ab] by 2, and nothing else/,
  );
  await expect(page.getByRole("status", { name: "Diagnosis" })).toContainText("Valid.");
  await expect(workbench(page)).toHaveAttribute("data-step", "1");

  await button(page, "Share").click();
  const csv = await download(page, /^CSV/);
  expect(csv.buffer.toString()).toContain("c,12.0,,0.0,60.0\nd,7.0,,-40.0,-50.0\n");
  const workbook = await download(page, /^Excel/);
  expect(workbook.name).toBe("mend-me-step-1.xlsx");
  await page.keyboard.press("Escape");

  await page.keyboard.press("ControlOrMeta+z");
  await expect(button(page, "Mend")).toBeVisible();
  await page.locator("input[type=file]").setInputFiles(workbook);
  await expect(button(page, "Problem 4 discs (mend-me-step-1.xlsx)")).toBeVisible();
  await expect(page.getByRole("status", { name: "Diagnosis" })).toContainText("Valid.");
});
