import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** Playwright's `test`, which also fails on any console error or uncaught exception. */
export const test = base.extend<{ consoleErrors: string[] }>({
  consoleErrors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(error.message));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export const workbench = (page: Page): Locator => page.locator(".workbench");

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

/** Opens a run, paused at step 0 through reduced motion. `hash` may leave out its `#`, and any default. */
export async function openWorkbench(page: Page, hash = "v=1"): Promise<void> {
  await page.emulateMedia({ reducedMotion: "reduce" });
  // A change of hash alone would keep the page, and its old run for a moment.
  await page.goto("about:blank");
  await page.goto(`./#${hash.replace(/^#/, "")}`);
  await expect(workbench(page)).toHaveAttribute("data-step", "0");
}

/** The engine's state, as of the frame on show. */
export function runState(page: Page) {
  return workbench(page).evaluate(({ dataset }) => ({
    step: Number(dataset.step),
    phase: dataset.phase,
    digest: dataset.digest,
    playing: dataset.playing === "true",
  }));
}

/** Does something that moves a paused run on, and waits until it rests again. */
export async function advance(page: Page, action: () => Promise<void>): Promise<void> {
  const { step } = await runState(page);
  await action();
  await expect(workbench(page)).not.toHaveAttribute("data-step", String(step));
  await expect(button(page, "Play")).toBeVisible();
}

export async function step(page: Page, times = 1): Promise<void> {
  for (let taken = 0; taken < times; taken++) await advance(page, () => button(page, "Step").click());
}

export async function next(page: Page, target: "phase" | "jump" | "probe"): Promise<void> {
  await page.getByRole("combobox", { name: "Where to stop" }).selectOption(target);
  await advance(page, () => button(page, "Next").click());
}

export async function setPace(page: Page, pace: string): Promise<void> {
  await page.getByRole("combobox", { name: "Pace" }).selectOption(pace);
}

export async function runToEnd(page: Page): Promise<void> {
  await setPace(page, "flat-out");
  await button(page, "Play").click();
  await expect(workbench(page)).toHaveAttribute("data-phase", "done", { timeout: 45_000 });
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole("tab", { name }).click();
}

/** Opens Problem, Method or Goal. */
export async function openPicker(page: Page, name: string): Promise<Locator> {
  await page.getByRole("button", { name: new RegExp(`^${name} `) }).click();
  return page.getByRole("dialog", { name });
}

/** Opens the balance rules, which are under Problem. */
export async function openBalance(page: Page): Promise<Locator> {
  await openPicker(page, "Problem");
  return openPicker(page, "Balance");
}

/** The rule in force, whether or not Problem is open. */
export const balanceRule = (page: Page): Locator => page.locator(".balance-picker .picker-value");

/** Unfolds the rest of the legend, or the timeline's row for each kind of event. */
export async function unfold(page: Page, name: "More layers" | "Events"): Promise<void> {
  if ((await button(page, name).getAttribute("aria-expanded")) === "false") await button(page, name).click();
}

/** Drops a file that holds `text` that many times. */
export async function drop(page: Page, name: string, text: string, copies = 1) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(Array(file.copies).fill(file.text), file.name));
      return transfer;
    },
    { name, text, copies },
  );
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop a file to open it")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** Copies a link to the run or to this moment, and returns it. The context must have the clipboard's permissions. */
export async function copyLink(page: Page, to: "the run" | "this moment"): Promise<string> {
  await button(page, "Share").click();
  const action = page.getByRole("button", { name: `Copy a link to ${to}` });
  await action.click();
  await expect(action).toContainText("Copied");
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}
