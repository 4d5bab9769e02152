import { expect } from "@playwright/test";
import {
  advance,
  button,
  next,
  openWorkbench,
  runState,
  runToEnd,
  setPace,
  step,
  test,
  workbench,
} from "./page";

test("plays on load at the guided pace, and Pause holds the run", async ({ page }) => {
  await page.goto("./");
  await expect.poll(async () => (await runState(page)).step).toBeGreaterThan(0);
  await expect(page).toHaveURL(/#v=1&problem=2\.4&method=qpas&seed=1$/);
  await expect(page.getByRole("combobox", { name: "Pace" })).toHaveValue("guided");
  await button(page, "Pause").click();
  await expect(workbench(page)).toHaveAttribute("data-playing", "false");
});

test("waits for Play under reduced motion; Step, Next and Restart move the run", async ({ page }) => {
  await openWorkbench(page);
  const start = await runState(page);
  expect(start).toMatchObject({ step: 0, phase: "ready", playing: false });

  await step(page);
  expect(await runState(page)).toMatchObject({ step: 1, phase: "probe" });
  await next(page, "phase");
  expect((await runState(page)).phase).toBe("start");
  await next(page, "jump");
  expect((await runState(page)).phase).toBe("jump");
  await next(page, "probe");
  expect((await runState(page)).phase).toMatch(/probe|verdict/);

  await button(page, "Restart").click();
  await expect.poll(() => runState(page)).toEqual(start);
});

test("the pace does not change the result", async ({ page }) => {
  await openWorkbench(page, "radii=1x3&radius=2.2");
  await runToEnd(page);
  const flatOut = await runState(page);
  await advance(page, () => button(page, "Restart").click());
  await setPace(page, "1000");
  await button(page, "Play").click();
  await expect.poll(() => runState(page)).toEqual(flatOut);
});

test("every command has a key", async ({ page }) => {
  await openWorkbench(page);
  const press = (key: string) => page.keyboard.press(key);
  const pace = page.getByRole("combobox", { name: "Pace" });

  await advance(page, () => press("s"));
  expect((await runState(page)).step).toBe(1);
  await advance(page, () => press("n"));
  expect((await runState(page)).phase).toBe("jump");
  await press("t");
  await expect(page.getByRole("combobox", { name: "Where to stop" })).toHaveValue("probe");
  await advance(page, () => press("r"));
  expect((await runState(page)).step).toBe(0);
  await press(">");
  await expect(pace).toHaveValue("1");
  await press("<");
  await press("<");
  await expect(pace).toHaveValue("guided");
  await press("Space");
  await expect(workbench(page)).toHaveAttribute("data-playing", "true");
  await press("Space");
  await expect(workbench(page)).toHaveAttribute("data-playing", "false");
  await press("?");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toContainText("Play or pause");
});

test("keys leave a field or a focused button alone", async ({ page }) => {
  await openWorkbench(page);
  await page.getByRole("textbox", { name: "Seed" }).pressSequentially("s n");
  await advance(page, () => button(page, "Step").press("Space"));
  expect(await runState(page)).toMatchObject({ step: 1, playing: false });
  await button(page, "Play").press("Space");
  await expect(workbench(page)).toHaveAttribute("data-playing", "true");
});

test("a double click on Play plays", async ({ page }) => {
  await openWorkbench(page);
  await button(page, "Play").dblclick({ delay: 60 });
  await expect(button(page, "Pause")).toBeVisible();
});
