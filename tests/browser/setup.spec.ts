import { expect, type Page } from "@playwright/test";
import {
  button,
  copyLink,
  next,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  runToEnd,
  step,
  test,
} from "./page";

async function enter(page: Page, name: string, text: string) {
  const field = page.getByRole("textbox", { name });
  await field.fill(text);
  await field.press("Enter");
}

test("an instance is chosen from the list, and Back and Forward retrace that", async ({ page }) => {
  await openWorkbench(page);
  const picker = await openPicker(page, "Problem");
  await expect(picker.getByRole("button", { name: /^\d\.\d / })).toHaveCount(12);
  await picker.getByRole("button", { name: /^1\.1 5 discs .*120\.7107/ }).click();
  await expect(button(page, "Problem 5 discs (1.1)")).toBeVisible();
  await expect(picker).toBeHidden();

  await page.goBack();
  await expect(button(page, "Problem 17 discs (2.4)")).toBeVisible();
  await page.goForward();
  await expect(button(page, "Problem 5 discs (1.1)")).toBeVisible();
  await page.goto("./#problem=3.2");
  await expect(button(page, "Problem 91 discs (3.2)")).toBeVisible();
});

test("the prefilled table is the same problem, and a link's lists are solved", async ({ page }) => {
  await openWorkbench(page);
  await step(page, 3);
  const instance = await runState(page);
  await openPicker(page, "Problem");
  await button(page, "Edit this problem as a table").click();
  await button(page, "Pack these discs").click();
  await expect(button(page, "Problem 17 discs (yours)")).toBeVisible();
  await (await openPicker(page, "Method")).getByRole("button", { name: /^QPAS/ }).click();
  await expect(button(page, "Method QPAS")).toBeVisible();
  await step(page, 3);
  expect(await runState(page)).toEqual(instance);

  await page.goto("./#radii=1,2&masses=1,4");
  await expect(button(page, "Problem 2 discs (yours)")).toBeVisible();
  await runToEnd(page);
  await expect(page.getByRole("tabpanel")).toContainText(/3\.40000/);
});

test("the copied link holds every choice, and gives the same run", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWorkbench(page);
  await button(page, "Draw a fresh seed").click();
  await expect(page).toHaveURL(/seed=\d{2,}/);
  await enter(page, "Seed", "7");
  await openPicker(page, "Goal");
  await enter(page, "Container radius", "49.5");
  await expect(button(page, "Goal Fit in 49.5")).toBeVisible();
  await openTab(page, "Settings");
  await enter(page, "Layouts per round", "4");
  await page.getByLabel("Warm start").uncheck();
  await (await openPicker(page, "Method")).getByRole("button", { name: /^QPAS/ }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await next(page, "jump");
  const original = await runState(page);

  const { hash, href } = new URL(await copyLink(page, "this moment"));
  expect(href).toContain(`${page.url()}&step=${original.step}&digest=${original.digest}&z=`);
  expect(hash).toContain(
    "#v=1&problem=2.4&method=qpas&seed=7&radius=49.5&set.population=4&set.warm-start=false&",
  );
  await page.goto("about:blank");
  await page.goto(href);
  await expect.poll(() => runState(page)).toEqual(original);

  await openTab(page, "Settings");
  await button(page, "Reset all").click();
  await expect(page.getByLabel("Warm start")).toBeChecked();
  await (await openPicker(page, "Goal")).getByRole("button", { name: /^Smallest radius/ }).click();
  await expect(page).toHaveURL(/#v=1&problem=2\.4&method=qpas&seed=7$/);
});

test("a refusal names its field, keeps the text, and spares the run", async ({ page }) => {
  await openWorkbench(page);
  await step(page, 2);
  const before = { url: page.url(), state: await runState(page) };
  async function expectRefusal(name: string, text: string, message: RegExp) {
    const field = page.getByRole("textbox", { name });
    await field.fill(text);
    await field.press("Enter");
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveValue(text);
  }

  await openPicker(page, "Problem");
  await expectRefusal("Gap between items", "<b>2</b>", /^Gap: “<b>2<\/b>” is not a number/);
  await page.keyboard.press("Escape");
  await openPicker(page, "Goal");
  await expectRefusal("Container radius", "0", /^Container radius: it must be above 0/);
  await page.keyboard.press("Escape");
  await expectRefusal("Seed", "1.5", /^Seed: 1\.5 is not a whole number/);
  await openTab(page, "Settings");
  await expectRefusal("Layouts per round", "0", /^Layouts per round: it must be from \d+ to \d+, but is 0/);
  await button(page, "Reset all").click();
  await expect(page.getByLabel("Layouts per round")).toHaveValue("10");

  expect({ url: page.url(), state: await runState(page) }).toEqual(before);
  await step(page);
  expect((await runState(page)).step).toBe(3);
});

test("a bad link gets a message and the default run", async ({ page }) => {
  await openWorkbench(page, "v=3&problem=1.1");
  await expect(page.getByRole("alert")).toContainText("newer Quasipack");
  await page.goto("./#problem=1.1&colour=red");
  await expect(page.getByRole("alert")).toContainText("“colour”");
  await page.goto("./#problem=9.9");
  await expect(page.getByRole("alert")).toContainText("Problem: “9.9” is not known.");
  await expect(button(page, "Problem 17 discs (2.4)")).toBeVisible();
  await button(page, "Dismiss").click();
  await expect(page.getByRole("alert")).toBeHidden();
});
