import { expect, type Page } from "@playwright/test";
import { button, drop, openPicker, openTab, openWorkbench, runState, runToEnd, test } from "./page";
import { workbook } from "./workbook";

const dialog = (page: Page) => page.getByRole("dialog", { name: /^Items/ });
const cell = (page: Page, name: string) => dialog(page).getByLabel(name, { exact: true });
const result = (page: Page) => page.getByRole("region", { name: "Result" });

/** Pastes where the focus is. */
function paste(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement?.dispatchEvent(event);
  }, text);
}

async function pack(page: Page) {
  await dialog(page)
    .getByRole("button", { name: /^(Pack these|Open this)/ })
    .click();
  await expect(dialog(page)).toBeHidden();
}

test("a workbook is previewed, corrected and solved in its own units", async ({ page }) => {
  await openWorkbench(page);
  const buffer = workbook({
    Old: [["Radius"], [7], [8], [9]],
    Cables: [
      ["Cable schedule"],
      ["Name", "Diameter (mm)", "Supplier"],
      ["=1+1", 1, "A"],
      ["<b>x</b>", 4, "B"],
    ],
  });
  await page.locator("input[type=file]").setInputFiles({ name: "cables.xlsx", mimeType: "", buffer });
  await cell(page, "Sheet").selectOption("Cables");
  await expect(dialog(page).getByRole("status")).toHaveText("2 discs, in mm");
  await expect(dialog(page)).toContainText("The column “Supplier” is ignored.");
  await cell(page, "Meaning of Supplier").selectOption("mass");
  await expect(dialog(page).getByRole("alert")).toContainText(
    "Row 3, column 3, “Supplier”: “A” is not a number.",
  );
  await button(page, "Undo").click();
  await pack(page);
  await runToEnd(page);
  await expect(result(page)).toContainText(/5\.00000\d* mm ✓/);
  await openTab(page, "Inspect");
  await expect(page.getByRole("grid")).toContainText(/=1\+1.*<b>x<\/b>/);

  await openTab(page, "Explain");
  await (await openPicker(page, "Goal")).getByLabel("Container diameter").fill("3.6");
  await button(page, "Try it").click();
  await expect(page.getByRole("button", { name: /^Goal Fit in .*3\.6 mm/ })).toBeVisible();
  await runToEnd(page);
  await expect(result(page)).toContainText(
    "Impossible in diameter 3.6 mmDisc <b>x</b> alone needs diameter 4 mm.",
  );
});

test("pasted items are solved: with a gap, at any scale, and from one heap", async ({ page }) => {
  await openWorkbench(page);
  await paste(page, "radius\tquantity\n1\t2\n");
  await dialog(page).getByLabel("Gap between items").fill("0.1");
  await pack(page);
  await expect(page.getByRole("checkbox", { name: "Gap" })).toBeChecked();
  await runToEnd(page);
  await expect(result(page)).toContainText(/2\.05000\d* ✓/);

  await paste(page, "5e12\n1e12\n1000");
  await expect(dialog(page).getByRole("status")).toHaveText("3 discs");
  await pack(page);
  await expect(button(page, "Problem 3 discs (pasted)")).toBeVisible();
  await runToEnd(page);
  await expect(result(page)).toContainText(/6\.00000\d*e12 ✓/);

  await paste(page, "radius,x,y\n1,0,0\n2,0,0");
  await expect(page.getByText("Not valid as it stands")).toBeVisible();
  await runToEnd(page);
  await expect(result(page)).toContainText(/3\.00000\d* ✓/);
});

test("a refusal names its cell, and loses neither the run nor the edits", async ({ page }) => {
  await openWorkbench(page);
  const before = await runState(page);
  await drop(page, "spilt.csv", "label,radius\na,1,5\nb,2\nc,2,5");
  await button(page, "Remove row 2").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Line 4: its cells do not match the header’s.");
  await page.keyboard.press("Escape");

  await drop(page, "parts.csv", "radius;mass\n1,5;2\nabc;3\n2;\n");
  const alert = dialog(page).getByRole("alert");
  await expect(cell(page, "Row 3, radius")).toHaveAccessibleDescription(
    /^Row 3, column 1, “radius”: “abc” is not/,
  );
  for (const [text, cause] of [
    ["0", "is 0"],
    ["NaN", "“NaN”"],
    ["−1", "is -1"],
    ["", "nothing is given"],
  ] as const) {
    await cell(page, "Row 3, radius").fill(text);
    await expect(alert).toContainText(new RegExp(`^Row 3, column 1, .*${cause}`));
  }
  await cell(page, "Row 3, radius").fill("2,5");
  await button(page, "Pack these discs").click();
  await expect(alert).toContainText("Row 4, column 2, “mass”: nothing is given.");
  await page.keyboard.press("Escape");
  await drop(page, "huge.csv", "1,0,0\n".repeat(1000), 3600);
  await expect(page.getByRole("alert")).toContainText(/“huge\.csv” was not opened.*limit of 20 MB/);
  expect(await runState(page)).toEqual(before);

  await page.reload();
  await openPicker(page, "Problem");
  await button(page, "Resume your unfinished table").click();
  await expect(cell(page, "Row 3, radius")).toHaveValue("2,5");
  await button(page, "Go to the cell").click();
  await paste(page, "4\n5\n");
  await cell(page, "Row 5, radius").fill("1");
  await button(page, "Remove row 2").click();
  await expect(dialog(page).getByRole("status")).toHaveText("3 discs, with masses");
});

test("a table of 20,000 rows draws only a few, and a long trace is thinned", { tag: "@slow" }, async ({
  page,
}) => {
  await openWorkbench(page);
  await openPicker(page, "Problem");
  await button(page, "Edit this problem as a table").click();
  await button(page, "Generate").click();
  await dialog(page).getByText("1 to n").click();
  await dialog(page).getByLabel("How many").fill("20000");
  await button(page, "Replace the rows").click();
  await expect(dialog(page).getByRole("status")).toHaveText("20,000 discs");
  await page.locator(".item-grid").evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await expect(cell(page, "Row 20000, Radius")).toHaveValue("20000");
  expect(await dialog(page).getByRole("row").count()).toBeLessThan(50);
  await button(page, "Add a quantity column").click();
  await page.keyboard.type("1e9");
  await expect(dialog(page).getByRole("alert")).toContainText(/limit is 20,000/);
  await button(page, "Close").click();

  const frame = JSON.stringify({
    container: 3,
    radii: [1, 1],
    centres: [
      [-1, 0],
      [1, 0],
    ],
  });
  await drop(page, "long.jsonl", `${frame.padEnd(21_999)}\n`, 1000);
  await expect(page.getByRole("region", { name: "About the file" })).toContainText("it was thinned");
  await expect(button(page, "Problem 2 discs (long.jsonl)")).toBeVisible();
});
