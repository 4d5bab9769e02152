import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import {
  button,
  drop,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  setPace,
  step,
  test,
  workbench,
} from "./page";

async function openAt(page: Page, hash: string, at: number) {
  await page.goto(`./#v=1&${hash}&step=${at}`);
  await expect(workbench(page)).toHaveAttribute("data-step", String(at));
}

async function download(page: Page, name: RegExp) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  const file = await started;
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

test("on a phone the sentence is in sight, between the stage and the transport", async ({ page }) => {
  await openAt(page, "problem=2.4&method=qpas&seed=1", 442);
  for (const size of [
    { width: 390, height: 664 },
    { width: 360, height: 640 },
  ]) {
    await page.setViewportSize(size);
    await expect(page.locator(".area-stage + * .narration-sentence")).toContainText(
      "7 discs across the wall",
    );
    const edges = (selector: string) =>
      page.locator(selector).evaluate((part) => part.getBoundingClientRect().toJSON());
    const sentence = await edges(".narration-sentence");
    expect(sentence.top - (await edges(".area-stage")).bottom).toBeLessThan(12);
    expect(sentence.bottom).toBeLessThanOrEqual((await edges(".area-transport")).top);
  }
});

test("with the eye on, the figures and the downloads are of the best layout", async ({ page }) => {
  await openAt(page, "problem=2.4&method=qpas&seed=1", 5);
  await expect(page.locator(".gauge")).toHaveAttribute("data-balanced", "false");
  await button(page, "Show best").click();
  await expect(page.locator(".gauge")).toHaveAttribute("data-balanced", "true");
  await expect(page.locator(".narration-sentence")).toContainText("Best so far.");
  await openTab(page, "Inspect");
  await page.getByRole("grid").press("Home");
  await expect(page.locator(".inspected dd").last()).toHaveText("None");
  await button(page, "Share").click();
  expect((await download(page, /^CSV/)).name).toBe("instance-2.4-best.csv");
  await page.getByRole("radio", { name: "Live" }).check();
  await expect(button(page, "Show best")).toHaveAttribute("aria-pressed", "false");
});

test("Share holds a playing run still, so its downloads agree", async ({ page }) => {
  await openWorkbench(page, "problem=2.4");
  await setPace(page, "100");
  await button(page, "Play").click();
  await expect(workbench(page)).not.toHaveAttribute("data-step", "0");
  await button(page, "Share").click();
  const first = await download(page, /^CSV/);
  expect(await download(page, /^CSV/)).toEqual(first);
  const { step, playing } = await runState(page);
  expect([first.name, playing]).toEqual([expect.stringContaining(`step-${step}`), false]);
});

test("Try it answers after the page has opened paused", async ({ page }) => {
  await openAt(page, "radii=1,2,3&method=fast", 3);
  await setPace(page, "flat-out");
  await (await openPicker(page, "Goal")).getByLabel("Radius").fill("6");
  await button(page, "Try it").click();
  await expect(page.locator(".narration-sentence")).toContainText("The discs fit");
});

test("a trace has no Method, Seed or Goal, and hands its container to another method", async ({ page }) => {
  await openWorkbench(page);
  await drop(page, "solver.jsonl", '{"container":2.5,"radii":[1,1,1],"centres":[[-1,0.5],[0,0],[1,0]]}');
  await expect(workbench(page)).toHaveAttribute("data-phase", "traced");
  await expect(page.getByRole("button", { name: /^(Method|Goal)/ })).toHaveCount(0);
  await expect(page.getByRole("textbox", { name: "Seed" })).toBeHidden();
  await openTab(page, "Inspect");
  await page.getByRole("tabpanel").getByRole("button", { name: "QPCFA" }).click();
  await expect(page.getByRole("button", { name: /^Goal/ })).toContainText("2.5");
});

test("a double click swaps once, and after a reload the fork still has its original", async ({ page }) => {
  await openWorkbench(page, "radii=1,2,3&method=qpas");
  await step(page, 2);
  await openTab(page, "Inspect");
  await page.getByRole("grid").press("Home");
  await page.getByRole("combobox", { name: "Kind of edit" }).selectOption("swap");
  await button(page, "Apply").dblclick();
  await expect(workbench(page)).toHaveAttribute("data-step", "3");
  await button(page, "Compare").click();
  const figures = page.locator(".fork-comparison tbody td");
  await expect(figures.first()).toHaveText("2");
  await expect(figures.nth(1)).toHaveText("3");
  const before = await figures.allTextContents();

  await expect(page).toHaveURL(/edits=/);
  await page.reload();
  await expect(page.locator(".fork-bar")).toContainText("1 edit");
  await button(page, "Compare").click();
  await expect(workbench(page)).toHaveAttribute("data-step", "3");
  await expect(figures).toHaveText(before);
});

test("the narrowest Inspect cuts no number, and no copy's number", async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  await openWorkbench(page);
  const row = (x: number) => `Reaction wheel housing,1250,0.000125,${x},0\n`;
  await drop(page, "wheels.csv", `label,radius,mass,x,y\n${row(-1249.9999)}${row(1249.9999)}`);
  await expect(page.getByRole("button", { name: /^Problem/ })).toContainText("wheels.csv");
  await openTab(page, "Inspect");
  await expect(page.getByRole("gridcell").first()).toHaveText("Reaction wheel housing #1");
  const overflowing = (parts: Element[]) =>
    parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  expect(await page.locator(".item-table, .item-table td, .item-table .name").evaluateAll(overflowing)).toBe(
    0,
  );
});

test("on a phone, neither the preview nor the header cuts a number", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await openWorkbench(page, "seed=18446744073709551615");
  await drop(
    page,
    "lot 20241231235959123456.csv",
    "label,radius\nWheel housing 123456,1.2345678901234567e-4\nb,1e-4",
  );
  const cells = page.locator(".item-grid td input");
  await expect(cells).toHaveCount(4);
  const cut = (fields: Element[]) => fields.filter((field) => field.scrollWidth > field.clientWidth).length;
  expect(await cells.evaluateAll(cut)).toBe(0);
  expect(await page.locator(".seed input").evaluateAll(cut)).toBe(0);

  await button(page, "Pack these discs").click();
  const number = button(page, "Problem 2 discs (lot 20241231235959123456.csv)").getByText(/^2024\d+\.$/);
  // Only a box is hidden whole by an ellipsis.
  await expect(number).toHaveCSS("display", "inline-block");
});
