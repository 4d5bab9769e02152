import { expect, type Page } from "@playwright/test";
import {
  balanceRule,
  button,
  next,
  openBalance,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  runToEnd,
  step,
  test,
  workbench,
} from "./page";

const field = (page: Page, name: string) => page.getByRole("textbox", { name });
const result = (page: Page) => page.locator(".result-radius");

async function chooseMethod(page: Page, name: string) {
  await (await openPicker(page, "Method")).getByRole("button", { name: new RegExp(`^${name}:`) }).click();
}

async function chooseRule(page: Page, rule: string, numbers: Record<string, string> = {}) {
  await (await openBalance(page)).getByRole("radio", { name: rule, exact: true }).check();
  for (const [name, text] of Object.entries(numbers)) await field(page, name).fill(text);
  await button(page, "Apply").click();
}

test("QPCFA, LS and TSH are each chosen, stepped and run to a result", async ({ page }) => {
  await openWorkbench(page, "radii=1+2&radius=3.2");
  for (const name of ["QPCFA", "LS", "TSH"]) {
    await chooseMethod(page, name);
    await expect(button(page, `Method ${name}`)).toBeVisible();
    await step(page);
    await next(page, "phase");
    await runToEnd(page);
    await expect(result(page)).toContainText(/^3\.[0-2]\d* ✓/);
  }
});

test("a change of method keeps only the settings that mean the same", async ({ page }) => {
  await openWorkbench(page, "set.action-spaces=false&set.population=4&set.tries=2");
  await chooseMethod(page, "QPCFA");
  await expect(page).toHaveURL(/method=qpcfa&seed=1&set\.tries=2$/);
});

test("each balance rule is shown, linked and kept by the engine", async ({ page }) => {
  // The heavy disc sits 3/101 from the centroid, so the light one reaches 1 + 300/101, less any offset.
  await openWorkbench(page, "radii=1+2&masses=1+100&set.probe-steps=2000");
  async function expectRule(summary: string, link: RegExp, radius: RegExp) {
    await expect(balanceRule(page)).toHaveText(summary);
    await expect(page).toHaveURL(link);
    await runToEnd(page);
    await expect(result(page)).toContainText(radius);
  }
  await chooseRule(page, "Centroid offset", { "Largest offset": "0.5" });
  await expectRule("Offset ≤ 0.5", /max-offset=0\.5/, /^3\.470/);
  await chooseRule(page, "Unbalance", { "Largest J": "101", "Speed ω": "0" });
  await expect(field(page, "Speed ω")).toHaveAccessibleDescription(/must be above 0/);
  await field(page, "Speed ω").fill("2");
  await button(page, "Apply").click();
  await expectRule("J ≤ 101, ω = 2", /max-unbalance=101&omega=2/, /^3\.720/);
  await chooseRule(page, "Off");
  await expectRule("Off", /balance=off/, /^3\.000/);
  await (await openBalance(page)).getByRole("radio", { name: "The problem’s own" }).check();
  await page.getByRole("combobox", { name: "Mass of each item" }).selectOption("area");
  await button(page, "Apply").click();
  await expectRule("Centred", /mass=area&set/, /^3\.400/);
});

test("TSH on a balanced problem is explained, and balance can be turned off for it", async ({ page }) => {
  await openWorkbench(page);
  await chooseMethod(page, "TSH");
  await expect(page.getByRole("alert")).toContainText("TSH cannot keep a balance rule");
  await expect(balanceRule(page)).toHaveText("Centred");
  await expect(button(page, "Turn balance off")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/problem=2\.4&method=tsh&seed=1&balance=off$/);
  await expect(page.getByRole("alert")).toBeHidden();

  await chooseRule(page, "Centroid offset", { "Largest offset": "0.5" });
  await expect(button(page, "Use QPAS")).toBeVisible();
  await expect(button(page, "Turn balance off")).toBeHidden();
  await button(page, "Use QPAS").click();
  await expect(page).toHaveURL(/method=qpas&seed=1&max-offset=0\.5$/);
});

test("spheres come with the offer of a method that packs them", async ({ page }) => {
  await openWorkbench(page, "problem=1.1&max-offset=2");
  await openPicker(page, "Problem");
  await page.getByRole("textbox", { name: "How many" }).fill("4");
  await button(page, "Pack").click();
  await expect(page.getByRole("alert")).toContainText("these items have no masses to balance");
  await button(page, "Turn balance off").click();
  await expect(page.getByRole("alert")).toContainText("QPAS cannot pack spheres");
  await button(page, "Use TSH").click();
  await expect(button(page, "Problem 4 spheres (equal)")).toBeVisible();
  await expect(page).toHaveURL(/problem=spheres-4&method=tsh/);

  await openPicker(page, "Problem");
  await page.getByRole("textbox", { name: /^Paste cells/ }).fill("1 2");
  await button(page, "Preview").click();
  await page
    .getByRole("dialog", { name: /^Items/ })
    .getByText("Spheres", { exact: true })
    .click();
  await button(page, "Pack these spheres").click();
  await expect(button(page, "Problem 2 spheres (pasted)")).toBeVisible();
});

test("a link that its method cannot serve gets the same offer", async ({ page }) => {
  await openWorkbench(page, "problem=1.1&method=tsh&seed=5");
  await button(page, "Use QPAS").click();
  await expect(page).toHaveURL(/problem=1\.1&method=qpas&seed=5$/);
});

test("As printed makes the paper's values the base", async ({ page }) => {
  await openWorkbench(page, "problem=1.4&method=ls&radius=33");
  await openTab(page, "Settings");
  await expect(page.getByRole("tabpanel")).toContainText("The paper: 0.001. Our default differs");
  await expect(page.getByRole("tabpanel")).toContainText("there is no bisection");
  const alpha = field(page, "Step size α");
  const ours = await alpha.inputValue();
  await page.getByRole("checkbox", { name: "As printed" }).check();
  await expect(alpha).toHaveValue("0.001");
  await expect(page).toHaveURL(/radius=33&set\.as-printed=true$/);
  await alpha.fill(ours);
  await alpha.press("Enter");
  await expect(page).toHaveURL(new RegExp(`set.step-size=${ours}$`));
});

test("a printed layout opens paused with its verdict, and Play goes on from it", async ({ page }) => {
  await page.goto("./");
  await expect(workbench(page)).toHaveAttribute("data-playing", "true");
  await openTab(page, "Settings");
  await (await openPicker(page, "Problem")).getByRole("button", { name: /^QPAS, Table 6/ }).click();
  const verdict = page.getByRole("group", { name: "The certifier’s verdict" });
  await expect(verdict).toContainText("Not valid as printed");
  await expect(verdict).toContainText("Discs 9 and 10 overlap by 4.7e-6.");
  await expect(verdict).toContainText("4.4e-7 off centre, beyond the limit of 1e-12");
  expect(await runState(page)).toMatchObject({ step: 0, playing: false });
  await button(page, "Play").click();
  await expect(workbench(page)).not.toHaveAttribute("data-step", "0");

  await (await openPicker(page, "Problem")).getByRole("button", { name: /^LS, Table 2 / }).click();
  await expect(verdict).toContainText("Valid as printed ✓");
  await expect(balanceRule(page)).toHaveText("J ≤ 3.4");
});
