import { expect, type Page } from "@playwright/test";
import { button, test } from "./page";

const show = (page: Page) => page.locator(".show");
const caption = (page: Page) => page.locator(".show-caption");
const stepOf = async (page: Page) => String(await show(page).getAttribute("data-step"));

test("a talk is prepared with a clicker, kept in its link and given in Chinese", { tag: "@slow" }, async ({
  page,
}) => {
  await page.goto("./#view=present&v=1&problem=2.4&step=40");
  await expect(show(page)).toHaveAttribute("data-step", "40");
  await page.keyboard.press("m");
  await expect(show(page)).toContainText("Bookmark 1 of 1");

  // Past the last bookmark, the clicker finds a moment by itself.
  await page.keyboard.press("PageDown");
  await expect(show(page)).not.toHaveAttribute("data-step", "40");
  await expect(button(page, "Play")).toBeVisible();
  const found = await stepOf(page);
  await button(page, "Bookmarks (1)").click();
  await button(page, "Bookmark this moment").click();
  await page.getByRole("textbox").last().fill("Look, <b>here</b>.");
  await page.keyboard.press("Enter");
  await expect(caption(page)).toHaveText("Look, <b>here</b>.");

  await page.getByRole("link", { name: "Workbench" }).click();
  await page.getByRole("link", { name: "Present" }).click();
  await expect(button(page, "Bookmarks (2)")).toBeVisible();

  await button(page, "中文").click();
  await page.keyboard.press("Home");
  await expect(page).not.toHaveURL(/step=/);
  await page.reload();
  await expect(show(page)).toHaveAttribute("data-step", "0");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowRight");
  await expect(show(page)).toHaveAttribute("data-step", found);
  await expect(caption(page)).toHaveText("Look, <b>here</b>.");
  await expect(show(page)).toContainText("书签 2 / 2");

  await page.keyboard.press(".");
  await expect(button(page, "恢复画面")).toBeVisible();
  await page.keyboard.press("PageUp");
  await expect(button(page, "恢复画面")).toBeHidden();
  expect(await stepOf(page)).toBe(found);
  await page.keyboard.press("PageUp");
  await expect(show(page)).toHaveAttribute("data-step", "40");

  const isFullScreen = () => page.evaluate(() => document.fullscreenElement !== null);
  await page.keyboard.press("F5");
  await expect.poll(isFullScreen).toBe(true);
  await page.keyboard.press("Escape");
  await expect.poll(isFullScreen).toBe(false);

  await page.goto("./#view=present&v=1&mark=x&lang=en");
  await expect(page.getByRole("alert")).toContainText("“mark”");
});

test("a talk and its place outlast the header's links, a reload and a slip of the hand", async ({ page }) => {
  const follow = (name: string) => page.getByRole("link", { name, exact: true }).click();
  await page.goto("./#view=present&v=1&problem=1.4&method=qpcfa&mark=12,,One&mark=40,,Two&mark=60");
  await expect(show(page)).toHaveAttribute("data-step", "0");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/&step=12$/);
  for (const names of [["Present"], ["Lessons", "Present"]]) {
    for (const name of names) await follow(name);
    await expect(caption(page)).toHaveText("One");
  }
  await page.reload();
  await expect(caption(page)).toHaveText("One");

  await button(page, "Bookmarks (3)").click();
  await button(page, "Remove the bookmark at step 12").dblclick({ delay: 60 });
  await expect(button(page, "Bookmarks (2)")).toBeVisible();
  await page.goBack();
  await expect(caption(page)).toHaveText("One");

  // The clicker works from inside a caption, which shows whole however long it is.
  const long = "圆盘在这里卡住了，".repeat(20);
  await page.getByRole("textbox", { name: "Caption for step 40" }).fill(long);
  await page.keyboard.press("PageDown");
  await expect(caption(page)).toHaveText(long);
  expect(await caption(page).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await button(page, "Bookmarks (3)").click();
  await page.getByRole("textbox", { name: "Caption for step 60" }).fill("Three");
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toHaveText("Three");

  await follow("Workbench");
  await expect(page.getByRole("button", { name: /^Method QPCFA/ })).toBeVisible();
  await follow("Present");
  await expect(button(page, "Bookmarks (3)")).toBeVisible();
});

test("the tour keeps to one engine, and starts another when that fails", async ({ page, consoleErrors }) => {
  await page.clock.install();
  await page.goto("./#view=tour&v=1");
  const title = page.getByRole("heading", { level: 1 });
  await expect(title).toHaveText("QPAS 17 discs (2.4)");
  await page.keyboard.press("PageDown");
  await expect(title).toHaveText("Fast 13 spheres (equal)");
  expect(page.workers()).toHaveLength(1);
  await page.clock.runFor(100);
  await expect(page).toHaveURL(/&turn=2$/);

  await page.workers()[0]?.evaluate(() => reportError(new Error("crash")));
  await expect(caption(page)).toContainText("The solver has stopped");
  await page.clock.runFor(3500);
  await expect(title).toHaveText("QPCFA 7 discs (1.4)");
  await page.clock.runFor(6500);
  await expect(show(page)).not.toHaveAttribute("data-step", "0");
  await expect(page.locator(".show-controls")).toHaveCSS("opacity", "0");
  expect(consoleErrors.splice(0).filter((error) => !error.includes("crash"))).toEqual([]);
});

test("the tour goes on after its engine hangs", { tag: "@slow" }, async ({ page }) => {
  await page.clock.install();
  await page.goto("./#view=tour&v=1");
  const title = page.getByRole("heading", { level: 1 });
  await expect(title).toHaveText("QPAS 17 discs (2.4)");
  await page.workers()[0]?.evaluate(() => void Object.assign(self, { postMessage() {} }));
  // Its title lasts 5 s, and an engine has 30 s to answer.
  await page.clock.runFor(37_000);
  await expect(caption(page)).toContainText("The solver has stopped");
  await page.clock.runFor(3500);
  await expect(title).toHaveText("Fast 13 spheres (equal)");
});
