import { expect, test } from "@playwright/test";
import { button, openWorkbench, runState, setPace, step, workbench } from "./page";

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

/** Each of these runs inside the worker. */
const CRASHES = {
  "an uncaught error": () => {
    setTimeout(() => {
      throw new Error("crash");
    });
  },
  // The engine reads the clock in every slice, so this unwinds through the wasm as a panic does.
  "a trap in the engine": () => {
    performance.now = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  },
};

for (const [cause, crash] of Object.entries(CRASHES)) {
  test(`${cause} stops the run with a message, and Try again repeats the run`, async ({ page }) => {
    await openWorkbench(page, "problem=1.5&seed=3");
    await step(page, 3);
    const healthy = await runState(page);
    await setPace(page, "1000");
    await button(page, "Play").click();
    await expect.poll(async () => (await runState(page)).step).toBeGreaterThan(healthy.step);

    await page.workers()[0]?.evaluate(crash);
    await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
    await expect(workbench(page)).toHaveAttribute("data-playing", "false");
    await expect(button(page, "Play")).toBeDisabled();

    await button(page, "Try again").click();
    await expect(page.getByRole("alert")).toBeHidden();
    await expect(workbench(page)).toHaveAttribute("data-step", "0");
    await step(page, 3);
    expect(await runState(page)).toEqual(healthy);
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
    await expect(page.locator("noscript p:visible")).toHaveText([/needs JavaScript/, /需要 JavaScript/]);
  });
});
