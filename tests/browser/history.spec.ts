import { expect, type Page } from "@playwright/test";
import { writeEdits } from "../../www/link/editsText";
import {
  button,
  copyLink,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  runToEnd,
  step,
  test,
  workbench,
} from "./page";

const playhead = (page: Page) => page.locator(".area-timeline").getByRole("slider").first();
const expectStep = (page: Page, step: number) =>
  expect(workbench(page)).toHaveAttribute("data-step", String(step));
const expectProblem = (page: Page, name: string) => expect(button(page, `Problem ${name}`)).toBeVisible();
const choose = async (page: Page, picker: string, name: RegExp) =>
  (await openPicker(page, picker)).getByRole("button", { name }).click();

async function openAt(page: Page, keys: string, step: number) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`./#v=1&${keys}&step=${step}`);
  await expectStep(page, step);
}

test("an edit that drops later edits is undone, by key from its form and after a reload", async ({
  page,
}) => {
  await openAt(page, "problem=1.1", 60);
  await openTab(page, "Inspect");
  const form = page.locator(".edit-form");
  await form.getByRole("combobox").selectOption("add");
  for (const step of [61, 62, 63, 64]) {
    await form.getByLabel("Radius").fill(String(step - 55));
    await page.keyboard.press("Enter");
    await expectStep(page, step);
  }
  await page.keyboard.press("Control+z");
  await expectProblem(page, "8 discs (1.1)");
  const withThree = await runState(page);

  for (let back = 62; back >= 50; back--) {
    await button(page, "Back").click();
    await expectStep(page, back);
  }
  await form.getByRole("combobox").selectOption("relax");
  await button(page, "Apply").click();
  await expectStep(page, 51);
  await page.reload();
  await expectStep(page, 51);
  await button(page, "Undo").click();
  await expect(playhead(page)).toHaveAttribute("aria-valuemax", "63");
  await expectStep(page, 50);
  await button(page, "Compare").click();
  await expect(page.getByRole("row", { name: "Step" }).getByRole("cell")).toHaveText(["60", "50"]);
  await playhead(page).press("End");
  await expect.poll(() => runState(page)).toEqual(withThree);
});

test("another method keeps the edited items, says what it drops, and Recent leads back", async ({ page }) => {
  const edits = writeEdits([
    { step: 10, changes: [{ kind: "swap", first: 1, second: 2 }] },
    { step: 20, changes: [{ kind: "add", radius: 7, mass: 1, at: [0, 0, 0] }] },
    { step: 21, changes: [{ kind: "add", radius: 8, mass: 1, at: [9, 0, 0] }] },
    { step: 22, changes: [{ kind: "remove", item: 1 }] },
  ]);
  await openAt(page, `problem=1.1&edits=${edits}`, 15);
  const before = await runState(page);
  await choose(page, "Method", /^QPCFA/);
  await expectProblem(page, "6 discs (1.1-edited)");
  await expect(page.locator(".notice")).toContainText(
    "items are kept. The new run drops 1 edit to the layout.",
  );
  await button(page, "Undo the change").click();
  await expect.poll(() => runState(page)).toEqual(before);

  await choose(page, "Problem", /^2\.3/);
  await expect(page.getByRole("dialog")).toBeHidden();
  await openPicker(page, "Problem");
  await button(page, "Recent").click();
  await page.getByRole("link", { name: /1.1-edited.*QPCFA/ }).click();
  await expectProblem(page, "6 discs (1.1-edited)");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a link that has only played keeps its best through Home, a reload and a restart", async ({ page }) => {
  await openWorkbench(page, "problem=1.1&steps=3000");
  await runToEnd(page);
  const end = await runState(page);
  await playhead(page).press("Home");
  await expectStep(page, 0);
  await page.reload();
  await expect(playhead(page)).toHaveAttribute("aria-valuemax", String(end.step));
  await expectStep(page, 0);
  await playhead(page).press("End");
  await expect.poll(() => runState(page)).toEqual(end);
  await button(page, "Restart").click();
  await button(page, "Undo").click();
  await expect.poll(() => runState(page)).toEqual(end);

  await page.getByRole("link", { name: "Lessons" }).click();
  await page.reload();
  await page.getByRole("link", { name: "Workbench", exact: true }).click();
  await expect.poll(() => runState(page)).toEqual(end);
});

test("a race's best outlasts a double click and a reload, and leaves no step limit behind", async ({
  page,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  await openWorkbench(page, "problem=1.5&method=fast&steps=900000000");
  await button(page, "Race seeds").click();
  const leader = page.locator('.leaderboard [aria-current="true"] td').last();
  await expect(leader).toHaveText(/^\d/);
  await button(page, "Stop").dblclick();
  await expect(button(page, "Race again")).toBeVisible();
  const replay = page.getByRole("link", { name: "Replay the winner" });
  const winner = await replay.getAttribute("href");
  await page.reload();
  await expect(replay).toHaveAttribute("href", `${winner}`);
  await replay.click();
  await expect(page).toHaveURL(new RegExp(`${winner}$`));

  const field = (await openPicker(page, "Goal")).getByRole("textbox", { name: "Container radius" });
  await field.fill("900");
  await field.press("Enter");
  await expect(page).toHaveURL(/&radius=900$/);
});

test("a link to a moment, and a reload, keep the eye, the selection, the turn and the cut", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openAt(page, "problem=spheres-5&method=fast&eye=best&select=3&turn=1,0.2", 400);
  await page.getByRole("slider", { name: "Cut" }).fill("40");
  await page.reload();
  await expectStep(page, 400);
  await expect(page.getByRole("slider", { name: "Cut" })).toHaveValue("40");
  await expect(page.locator(".area-readout [aria-pressed]")).toHaveAttribute("aria-pressed", "true");
  expect(await copyLink(page, "this moment")).toContain("&eye=best&select=3&turn=1,0.2&cut=0.4");
});

test("a new run plays after the page's own pause, but not after the user's", async ({ page }) => {
  async function setSeed(seed: string) {
    await page.getByRole("textbox", { name: "Seed" }).fill(seed);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`seed=${seed}`));
  }
  await page.goto("./#step=5");
  await expectStep(page, 5);
  await setSeed("2");
  await button(page, "Pause").click();
  await setSeed("3");
  expect(await runState(page)).toMatchObject({ step: 0, playing: false });
});

test("opening a file, following a link and starting afresh are each undone", async ({ page }) => {
  await openWorkbench(page, "radii=3,4,5&method=fast");
  // A link that was only watched is not resumed.
  await choose(page, "Method", /^QPAS/);
  await expect(page).toHaveURL(/method=qpas/);
  await step(page, 2);
  const mine = await runState(page);
  async function undoFrom(problem: string) {
    await expectProblem(page, problem);
    await button(page, "Undo").click();
    await expect.poll(() => runState(page)).toEqual(mine);
    await expect(page).toHaveURL(/radii=3,4,5/);
  }

  await page.locator("input[type=file]").setInputFiles("tests/fixtures/awkward/mend-me.csv");
  await undoFrom("4 discs (mend-me.csv)");
  await page.goto("./#v=1&problem=1.1");
  await undoFrom("5 discs (1.1)");

  await page.goto("about:blank");
  await page.goto("./");
  await expectStep(page, 2);
  await button(page, "Start afresh").dblclick();
  await undoFrom("17 discs (2.4)");
});

test("a double click on a choice, on Try it or on Pack is one step to undo", async ({ page }) => {
  await openAt(page, "problem=1.1", 20);
  const before = await runState(page);
  async function undoFrom(address: RegExp) {
    await expect(page).toHaveURL(address);
    await button(page, "Undo").click();
    await expect.poll(() => runState(page)).toEqual(before);
  }

  await (await openPicker(page, "Method")).getByRole("button", { name: /^QPCFA/ }).dblclick();
  await undoFrom(/method=qpcfa/);
  await (await openPicker(page, "Goal")).getByLabel("Radius").fill("150");
  await button(page, "Try it").dblclick();
  await undoFrom(/radius=150/);
  await page.locator("input[type=file]").setInputFiles("tests/fixtures/awkward/parts.xls");
  await button(page, "Pack these discs").dblclick();
  await undoFrom(/z=|file=/);
});
