// Chromium, made to lack what other browsers lack.

import { expect, type Page } from "@playwright/test";
import { button, openPicker, openWorkbench, step, test } from "./page";

/** Without the attribute's meaning either, so that the browser's own styles hide nothing. */
function removePopovers() {
  for (const name of ["popover", "showPopover", "hidePopover", "togglePopover"])
    Reflect.deleteProperty(HTMLElement.prototype, name);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("@layer native { [popover] { display: block; position: static } }");
  const adopted = Object.getOwnPropertyDescriptor(Document.prototype, "adoptedStyleSheets");
  document.adoptedStyleSheets = [sheet];
  // The polyfill puts its sheet first, but this one stands for the browser's and must stay beneath.
  Object.defineProperty(document, "adoptedStyleSheets", {
    get: () => [],
    set: (sheets) => adopted?.set?.call(document, [sheet, ...sheets]),
  });
}

const polyfillRequests = (page: Page) =>
  page.evaluate(
    () =>
      performance.getEntriesByType("resource").filter(({ name }) => /\/popover-[^/]*\.js$/.test(name)).length,
  );

test("without the Popover API, menus are shut, open, nest and close", async ({ page }) => {
  await page.addInitScript(removePopovers);
  await openWorkbench(page);
  expect(await polyfillRequests(page)).toBe(1);
  await expect(page.locator("[popover]:visible")).toHaveCount(0);
  const problem = await openPicker(page, "Problem");
  await expect(problem).toBeInViewport({ ratio: 1 });
  const balance = await openPicker(page, "Balance");
  await balance.getByRole("radio").last().check();
  await expect(problem).toBeVisible();
  await page.mouse.click(2, 2);
  await expect(page.locator(".popover:visible")).toHaveCount(0);
  await button(page, "Share").click();
  await expect(page.getByRole("button", { name: "Copy a link to the run" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".popover:visible")).toHaveCount(0);

  // In Safari 16 every query container has this.
  await page.locator(".tabs").evaluate(({ style }) => style.setProperty("contain", "layout"));
  await page.locator("[role=tabpanel] .term:visible").first().hover();
  await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
});

test("it starts in a language that Intl refuses, and loads no polyfill", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(Navigator.prototype, "language", { get: () => "en-US@posix" });
    Object.defineProperty(Navigator.prototype, "languages", { get: () => ["C"] });
  });
  await openWorkbench(page);
  await step(page);
  await expect(page.locator(".uplot").first()).toBeAttached();
  await expect(page.locator(".outdated")).toBeHidden();
  expect(await polyfillRequests(page)).toBe(0);
});

test("without SIMD, the page says what it needs", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError());
  });
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText(/SIMD.*Safari 16\.4/);
});

test("a browser too old to run the script is told so, and not to check its connection", async ({ page }) => {
  await page.route(/\.js$/, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await page.route(/\.css$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll("1lh", "1unknown") });
  });
  await page.goto("./");
  await expect(page.getByText(/too old.*Safari 16\.4/)).toBeVisible();
  await expect(page.locator(".unloaded")).toHaveCSS("display", "none");
});

test("the page asks for persistent storage", async ({ page }) => {
  await page.addInitScript(() => {
    if (!isSecureContext) return;
    navigator.storage.persist = async () => document.documentElement.toggleAttribute("data-asked");
  });
  await openWorkbench(page);
  await expect(page.locator("html")).toHaveAttribute("data-asked");
});
