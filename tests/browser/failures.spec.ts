import { expect, test } from "@playwright/test";
import { button, workbench } from "./page";

for (const [part, url] of [
  ["worker", /worker[^/]*\.js$/],
  ["wasm", /\.wasm$/],
] as const) {
  test(`a failed ${part} download can be tried again, with the same setup`, async ({ page, context }) => {
    await context.route(url, (route) => route.abort());
    await page.goto("./#problem=1.5&seed=3");
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await expect(button(page, "Play")).toBeDisabled();

    await context.unroute(url);
    await button(page, "Try again").click();
    await expect(button(page, "Problem 40 discs (1.5)")).toBeEnabled();
    await expect(page.getByRole("textbox", { name: "Seed" })).toHaveValue("3");
    await expect(workbench(page)).toHaveAttribute("data-playing", "true");
    await expect(page.getByRole("alert")).toBeHidden();
  });
}

test("a browser without WebAssembly is told so", async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(globalThis, "WebAssembly"));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says what it needs", async ({ page }) => {
    await page.goto("./");
    await expect(page.locator("noscript p")).toBeVisible();
  });
});
