import { expect, type Page } from "@playwright/test";
import { button, openTab, openWorkbench, runState, step, test, workbench } from "./page";

const link = (page: Page, name: string) => page.getByRole("navigation").getByRole("link", { name });

test("the language switches in mid-run, and the run waits while another view shows", async ({ page }) => {
  await openWorkbench(page, "problem=1.5&seed=7");
  await step(page, 2);
  await openTab(page, "Why stuck");
  await button(page, "Play").click();
  await button(page, "中文").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "zh-Hans");
  await expect(page.getByRole("tabpanel", { name: "为何卡壳" })).toContainText("在任意格局上暂停");
  await expect(page.locator(".area-stage canvas")).toHaveAccessibleName(/当前格局/);
  await button(page, "暂停").click();
  await expect(page.getByRole("tabpanel")).toContainText("所需");
  const paused = await runState(page);
  expect(paused.step).toBeGreaterThanOrEqual(2);
  expect(await page.locator(".workbench").innerText()).not.toMatch(/\b(?!English)[A-Z]?[a-z]{2,7}\b/);

  await expect(link(page, "演示")).toHaveAttribute(
    "href",
    `#view=present&v=1&problem=1.5&method=qpas&seed=7&step=${paused.step}`,
  );
  await link(page, "对比").click();
  await expect(page).toHaveTitle(/^对比/);
  await expect(workbench(page)).toHaveCount(0);
  await page.goBack();
  await expect(page.getByRole("tab", { name: "为何卡壳", selected: true })).toBeVisible();
  expect(await runState(page)).toEqual(paused);

  await page.reload();
  await expect(button(page, "播放")).toBeVisible();
});

test.describe("a Chinese browser", () => {
  test.use({ locale: "zh-CN" });

  test("never sees English unless the address asks, and the header fits", async ({ page }) => {
    await page.addInitScript(() => {
      new MutationObserver(() => {
        if (document.querySelector("#app")?.textContent?.includes("Problem")) window.name = "saw English";
      }).observe(document, { childList: true, subtree: true });
    });
    await openWorkbench(page);
    expect(await page.evaluate(() => window.name)).toBe("");
    await expectHeaderToFit(page, "English");

    await page.goto("./#v=1&problem=2.4&lang=en");
    await expect(page).toHaveURL(/method=qpas&seed=1&lang=en$/);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expectHeaderToFit(page, "中文");
  });
});

async function expectHeaderToFit(page: Page, switchName: string) {
  for (const width of [1280, 1024, 360]) {
    await page.setViewportSize({ width, height: 740 });
    await expect(button(page, switchName)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("navigation")).toBeInViewport({ ratio: 1 });
    expect(await page.locator("html").evaluate((root) => root.scrollWidth)).toBe(width);
  }
}

test("what cannot be shown gets a message and a way on, and starts no engine", async ({
  page,
  consoleErrors,
}) => {
  await page.route(/\/(Compare|zh)-[^/]*\.js$/, (route) => route.abort());
  await page.goto("./#view=compare&lang=zh");
  await expect(page.getByRole("alert").first()).toContainText("Chinese could not be loaded");
  await expect(page.getByRole("main")).toContainText("This part of Quasipack could not be loaded");
  await button(page, "Dismiss").click();
  await page.goto("./#view=toString");
  await expect(page.getByRole("alert")).toContainText("does not have");
  expect(page.workers()).toEqual([]);

  await link(page, "Workbench").click();
  await expect(workbench(page)).toHaveAttribute("data-step");
  expect(consoleErrors.splice(0).filter((error) => !error.includes("Failed to load resource"))).toEqual([]);
});
