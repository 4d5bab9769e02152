import { expect, type Page } from "@playwright/test";
import { advance, button, next, openTab, openWorkbench, runState, step, test, workbench } from "./page";

const grid = (page: Page) => page.getByRole("grid");
const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const facts = (page: Page, name: string) =>
  page.locator(".inspected", { has: page.getByRole("heading", { name, exact: true }) });
const forkBar = (page: Page) => region(page, "Edits");

async function fillEdit(page: Page, action: string, fields: Record<string, string> = {}) {
  const form = page.getByRole("form", { name: "Intervene" });
  await form.getByLabel("Kind of edit").selectOption(action);
  for (const [name, text] of Object.entries(fields))
    await form.getByRole("textbox", { name, exact: true }).fill(text);
  return form;
}

async function edit(page: Page, action: string, fields?: Record<string, string>) {
  const form = await fillEdit(page, action, fields);
  await advance(page, () => form.getByRole("button", { name: "Apply" }).press("Enter"));
}

async function inspectFirst(page: Page, hash: string) {
  await openWorkbench(page, hash);
  await step(page, 3);
  await openTab(page, "Inspect");
  await grid(page).press("Home");
}

test("the table sorts, and leads to an item, its neighbours and the action spaces", async ({ page }) => {
  await openWorkbench(page, "radius=48");
  await next(page, "jump");
  await openTab(page, "Inspect");
  await grid(page).getByRole("button", { name: "Pain" }).click();
  await grid(page).press("Home");
  const selected = page.locator(".inspected");
  await expect(selected).toContainText("rank 1 of 17");
  await expect(selected).toContainText(/Trail.*long/);

  await grid(page).press("ArrowDown");
  await expect(selected).toContainText("rank 2 of 17");
  const link = selected.getByRole("listitem").getByRole("button").first();
  const neighbour = await link.innerText();
  await link.click();
  await expect(facts(page, neighbour).getByRole("heading")).toBeFocused();

  await page.getByRole("radio", { name: "Action space 2", exact: true }).check();
  await expect(facts(page, "Action space 2")).toContainText(/2 of \d+.*[\d.]+ by [\d.]+/);
});

test("of 2,000 items only a few rows exist, and the keyboard reaches the last", async ({ page }) => {
  await openWorkbench(page, "radii=1x2000");
  await openTab(page, "Inspect");
  await grid(page).press("End");
  await expect(grid(page).getByRole("row", { selected: true })).toContainText("2000");
  await expect(grid(page).getByRole("row", { selected: true })).toBeInViewport();
  expect(await grid(page).getByRole("row").count()).toBeLessThan(25);
});

test("every edit works by form, and a bad value is refused by name", async ({ page }) => {
  await inspectFirst(page, "radii=1,2,3&masses=1,4,9&radius=5.2");
  const { digest } = await runState(page);
  for (const [text, refusal] of [
    ["wide", "Radius: “wide” is not a number."],
    ["-1", "Radius: it must be above 0, but is -1."],
  ] as const) {
    const form = await fillEdit(page, "radius", { Radius: text });
    await button(page, "Apply").click();
    await expect(form.getByRole("textbox")).toHaveAccessibleDescription(refusal);
    await expect(form.getByRole("alert")).toBeInViewport();
  }
  expect((await runState(page)).digest).toBe(digest);
  await expect(forkBar(page)).toBeHidden();

  await edit(page, "radius", { Radius: "1.5" });
  await edit(page, "mass", { Mass: "7" });
  await edit(page, "move", { x: "0.25", y: "-2" });
  await expect(facts(page, "Disc 1")).toContainText("Position(0.25, -2)Radius1.5Mass7");
  await edit(page, "swap");
  await edit(page, "remove");
  await edit(page, "add", { Radius: "0.5" });
  await grid(page).press("Home");
  await expect(facts(page, "Disc 2")).toContainText("(0.25, -2)");
  await expect(grid(page).locator("tbody td:first-child")).toHaveText(["2", "3", "4"]);
  await edit(page, "wall", { "Container radius": "4" });
  await edit(page, "relax");
  await expect(forkBar(page)).toContainText("8 edits");
});

test("a fork is undone, redone, compared and left", async ({ page }) => {
  await inspectFirst(page, "radius=48");
  const original = await runState(page);
  await edit(page, "relax");
  const fork = await runState(page);
  await page.keyboard.press("Control+z");
  await expect(workbench(page)).toHaveAttribute("data-digest", `${original.digest}`);
  await page.keyboard.press("Control+Shift+z");
  await expect(workbench(page)).toHaveAttribute("data-digest", `${fork.digest}`);

  await button(page, "Compare").click();
  await expect(forkBar(page).getByRole("row", { name: "Step" }).getByRole("cell")).toHaveText(["3", "4"]);
  await button(page, "Return to the original").click();
  await expect(workbench(page)).toHaveAttribute("data-digest", `${original.digest}`);
  await expect(forkBar(page)).toContainText("Original run");
});

test("another method starts from an edited layout of spheres", async ({ page }) => {
  await inspectFirst(page, "radii=1,2,3&masses=1,4,9&dim=3&max-offset=0.5&method=fast");
  await edit(page, "move", { x: "1", y: "2", z: "-0.5" });
  await region(page, "Start another method from this layout").getByRole("button", { name: "QPCFA" }).click();
  await expect(workbench(page)).toHaveAttribute("data-step", "0");
  await expect(page.getByRole("button", { name: /^Method QPCFA/ })).toBeVisible();
  await expect(forkBar(page)).toContainText("Original run");
  await expect(page.locator(".area-instruments")).toContainText("limit 0.5");
  await openTab(page, "Inspect");
  await grid(page).press("Home");
  await expect(facts(page, "Sphere 1")).toContainText("(1, 2, -0.5)");
});

test("the tabs and the experiment's button share one row in the narrowest sidebar", async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  await openWorkbench(page, "radii=1,2,3&method=ls");
  const lastTab = await page.getByRole("tab").last().boundingBox();
  const action = await button(page, "Experiment").boundingBox();
  expect(lastTab && action && action.x - lastTab.x - lastTab.width).toBeGreaterThan(0);
  await expect(button(page, "Experiment")).toBeInViewport({ ratio: 1 });
});
