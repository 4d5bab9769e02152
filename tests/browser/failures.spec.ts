import { expect, test } from "@playwright/test";
import { button, drop, openTab, openWorkbench, runState, setPace, step, workbench } from "./page";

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

test("an error while rendering gets a message, and the run is still there afterwards", async ({ page }) => {
  await openWorkbench(page, "problem=1.5&seed=3");
  await step(page, 2);
  const before = await runState(page);
  const mend = await page.evaluateHandle(() => {
    const { toPrecision } = Number.prototype;
    Number.prototype.toPrecision = () => {
      throw new Error("broken");
    };
    return () => void Object.assign(Number.prototype, { toPrecision });
  });
  await openTab(page, "Inspect");
  await expect(page.getByRole("alert")).toContainText("Something went wrong");
  await expect(button(page, "Start afresh")).toBeVisible();
  await mend.evaluate((mend) => mend());
  await button(page, "Try again").click();
  expect(await runState(page)).toEqual(before);
});

test("a page whose words cannot be loaded is not left blank", { tag: "@slow" }, async ({ page }) => {
  await page.route(/\/(en|zh)-[^/]*\.js$/, (route) => route.abort());
  await page.goto("./");
  await expect(page.getByText("Quasipack has not loaded yet")).toBeVisible();
  await page.unrouteAll();
  await openWorkbench(page);
  await expect(page.getByText("Quasipack has not loaded yet")).toBeHidden();
});

test("each part that cannot be fetched says so, and a reload keeps the run", { tag: "@slow" }, async ({
  page,
  context,
}) => {
  await openWorkbench(page, "radii=3,2,1x5&seed=3");
  await step(page, 2);
  const before = await runState(page);
  const alert = (text: string) => page.getByRole("alert").filter({ hasText: text });

  await context.route(/\.wasm$/, (route) => route.abort());
  await drop(page, "parts.csv", "radius\n1\n2\n");
  await expect(alert("the reader could not be loaded")).toBeVisible();
  await context.unrouteAll();
  await context.route(/TableDialog[^/]*\.js$/, (route) => route.abort());
  await drop(page, "again.csv", "radius\n1\n2\n");
  await expect(alert("This part of Quasipack could not be loaded")).toBeVisible();
  await button(page, "Close").click();

  await context.route(/\.js$/, (route) => route.abort());
  await openTab(page, "Inspect");
  await expect(alert("This part of Quasipack could not be loaded")).toBeVisible();
  await context.unrouteAll();
  await Promise.all([page.waitForEvent("load"), alert("This part").getByRole("button").click()]);
  await expect.poll(() => runState(page)).toEqual(before);
  await drop(page, "parts.csv", "radius\n1\n2\n");
  await expect(button(page, "Pack these discs")).toBeVisible();
});

test("full storage is reported once it would cost the problem", { tag: "@slow" }, async ({
  page,
  context,
  baseURL,
}) => {
  const browser = await context.newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(baseURL ?? "").origin,
    quotaSize: 1,
  });
  await openWorkbench(page, "method=fast");
  const rows = Array.from({ length: 1000 }, (_, row) => `${1 + Math.sin(row) ** 2},${4 * row},0`);
  await drop(page, "large.csv", `radius,x,y\n${rows.join("\n")}`);
  await expect(page.getByRole("alert")).toContainText("A reload would lose it");
  await Promise.all([page.waitForEvent("download"), button(page, "Save the run").click()]);
});
