import { expect, type Page } from "@playwright/test";
import { button, openPicker, openWorkbench, runToEnd, test, workbench } from "./page";

const panel = (page: Page) => page.getByRole("region", { name: "The fast method’s race" });
const rows = (page: Page) => page.locator(".leaderboard tbody tr");
const leadingRadius = (page: Page) => page.locator('.leaderboard [aria-current="true"] td').last();
const expectWorkers = (page: Page, count: number) => expect.poll(() => page.workers().length).toBe(count);

test.beforeEach(({ page }) =>
  page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 })),
);

test("a race beats a result and the papers, and its winner replays", async ({ page, context }) => {
  const downloads: string[] = [];
  context.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request.url()));
  await openWorkbench(page, "problem=1.5&steps=2000");
  await expect(button(page, "Beat this")).toBeHidden();
  await runToEnd(page);
  await button(page, "Beat this").click();
  await expect(panel(page)).toContainText("below the radius in the 2013 and 2016 papers", {
    timeout: 45_000,
  });
  await expect(button(page, "Stop")).toBeFocused();
  await page.keyboard.press("Space");
  await expectWorkers(page, 1);
  await expect(panel(page).getByText(/^Beaten in [\d.]+ s/)).toHaveCount(2);
  expect(downloads).toHaveLength(1);

  const radius = await leadingRadius(page).innerText();
  await page.getByRole("link", { name: "Replay the winner" }).click();
  await expect(page).toHaveURL(/method=fast&revision=\d+&seed=\d+&steps=\d+/);
  await expect(page.locator(".result-radius")).toContainText(radius, { timeout: 45_000 });
});

test("a race that only ties says so, gives the tie to the first run, and ends by itself", async ({
  page,
}) => {
  await openWorkbench(page, "radii=1&method=fast&steps=500");
  await button(page, "Race seeds").click();
  await expect(button(page, "Race again")).toBeVisible();
  await expect(rows(page).first()).toHaveAttribute("aria-current", "true");
  await expectWorkers(page, 1);

  await button(page, "Back to the run").click();
  await runToEnd(page);
  await button(page, "Beat this").click();
  await expect(leadingRadius(page)).toHaveText(/^1\.0/);
  await page.getByRole("combobox", { name: "Workers" }).selectOption("3");
  await expect(rows(page)).toHaveCount(3);
  await expect(panel(page)).toContainText("We tie with this size, but do not beat it.");
});

test("a race outlives a failed worker, and a change of setup frees the rest", async ({ page }) => {
  await openWorkbench(page, "problem=qpas-table-6");
  await button(page, "Beat this").click();
  await expect(panel(page)).toContainText("The given layout to beat");
  await expect(rows(page).filter({ hasText: "–" })).toHaveCount(0);
  await page.workers()[1]?.evaluate(() => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await expect(rows(page).filter({ hasText: /Failed\s*\d+\.\d+/ })).toHaveCount(1);
  await expect(button(page, "Stop")).toBeVisible();

  await page.goto("./#problem=1.1");
  await expect(panel(page)).toBeHidden();
  await expectWorkers(page, 1);
});

test("the goal limits a run's steps, and refuses a limit that is no number", async ({ page }) => {
  await openWorkbench(page);
  const field = (await openPicker(page, "Goal")).getByLabel("Most steps");
  await field.fill("many");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toContainText("many");
  await field.fill("300");
  await field.press("Enter");
  await expect(page).toHaveURL(/&steps=300/);
  await runToEnd(page);
  await expect(workbench(page)).toHaveAttribute("data-step", "300");
});
