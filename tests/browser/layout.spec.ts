import { expect, type Page } from "@playwright/test";
import { button, next, openPicker, openWorkbench, test, unfold } from "./page";

const overflow = (page: Page) =>
  page.locator("html").evaluate((root) => ({
    x: root.scrollWidth - root.clientWidth,
    y: root.scrollHeight - root.clientHeight,
  }));

test("a projector shows the whole page without scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openWorkbench(page);
  await next(page, "jump");
  expect(await overflow(page)).toEqual({ x: 0, y: 0 });
  await expect(page.getByRole("group", { name: "Layers" })).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".legend-name")).toHaveText(["Pain", "Overlaps", "Action spaces", "Jump"]);
  await button(page, "Share").click();
  await expect(page.getByRole("button", { name: /^Download Quasipack/ })).toBeInViewport({ ratio: 1 });
});

test.describe("a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("keeps a fresh seed on the goal's row", async ({ page }) => {
    await openWorkbench(page, "seed=987654");
    const goal = await button(page, "Goal Smallest radius").boundingBox();
    expect((await page.locator(".seed").boundingBox())?.y).toBe(goal?.y);
  });

  test("has the stage first, the transport in reach, and hints on tap", async ({ page }) => {
    await openWorkbench(page);
    await expect(page.locator(".area-stage")).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
    const clipped = (values: Element[]) =>
      values.filter((value) => value.scrollWidth > value.clientWidth).length;
    expect(await page.locator(".picker-value").evaluateAll(clipped)).toBe(0);
    await unfold(page, "More layers");
    await button(page, "Container").tap();
    await expect(page.getByRole("tooltip")).toContainText("dashed line");
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await expect(button(page, "Play")).toBeInViewport({ ratio: 1 });
    expect((await overflow(page)).x).toBe(0);
    await expect(await openPicker(page, "Problem")).toBeInViewport({ ratio: 1 });
  });
});

test("a legend entry explains its layer and switches it", async ({ page }) => {
  await openWorkbench(page);
  await next(page, "jump");
  const canvas = page.locator(".area-stage canvas");
  const picture = () => canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
  const spaces = page.getByRole("checkbox", { name: "Action spaces" });
  await spaces.hover();
  await expect(page.getByRole("tooltip")).toContainText("empty rectangles");
  const before = await picture();
  await spaces.uncheck();
  await expect.poll(async () => (await picture()) === before).toBe(false);
});

test("arrow keys move between the tabs", async ({ page }) => {
  await openWorkbench(page);
  await page.getByRole("tab", { name: "Explain" }).press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Settings", selected: true })).toBeFocused();
  await expect(page.getByRole("tabpanel", { name: "Settings" })).toContainText("as in the paper");
});
