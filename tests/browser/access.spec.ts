import { readdirSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { BETWEEN_ANNOUNCEMENTS } from "../../www/ui/announce";
import { axeFindings } from "./axe";
import type { Walk } from "./lessons/walk";
import { advance, button, drop, next, openWorkbench, setPace, test, workbench } from "./page";
import { tabbingFindings } from "./tabbing";

/** What a window of 1280 × 720 becomes at 200%. */
const ZOOMED = { width: 640, height: 360 };

const use = (control: Locator) => control.press("Enter");
const named = (page: Page, start: string) =>
  page.getByRole("button", { name: new RegExp(`^${start}`) }).first();
const tab = (page: Page, name: string) => page.getByRole("tab", { name });

/** Axe over the whole page in both themes, and then a round with Tab. */
async function audit(page: Page, state: string) {
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await axeFindings(page, "html", ["color-contrast", "link-in-text-block"]);
  await page.emulateMedia({ colorScheme: "light" });
  const light = await axeFindings(page, "html");
  expect.soft([...dark, ...light, ...(await tabbingFindings(page))], state).toEqual([]);
}

async function auditZoomed(page: Page, state: string) {
  const usual = page.viewportSize() ?? ZOOMED;
  await page.setViewportSize(ZOOMED);
  expect.soft(await tabbingFindings(page), `${state}, zoomed`).toEqual([]);
  expect.soft(await page.locator("html").evaluate((root) => root.scrollWidth), state).toBe(ZOOMED.width);
  await page.setViewportSize(usual);
}

async function expectFocusIn(part: Locator) {
  await expect.poll(() => part.evaluate((element) => element.matches(":focus-within"))).toBe(true);
}

/** Audits an open dialog, and closes it. */
async function auditDialog(page: Page, state: string, opener: Locator) {
  await audit(page, state);
  await page.keyboard.press("Escape");
  await expect.soft(opener, `the focus after ${state}`).toBeFocused();
}

/** While the run plays, no part of the page may speak more often than a sentence can be heard. */
async function expectFewAnnouncements(page: Page, state: string) {
  const { counts, elapsed } = await page.evaluate(async () => {
    const speakers =
      "[aria-live=polite], :is([role=status], [role=alert]):not([aria-live=off]), .stage canvas";
    const counts = new Map<Element, number>();
    const observer = new MutationObserver((changes) => {
      const elements = changes.map(({ target }) =>
        target instanceof Element ? target : target.parentElement,
      );
      for (const speaker of new Set(elements.map((element) => element?.closest(speakers))))
        if (speaker) counts.set(speaker, (counts.get(speaker) ?? 0) + 1);
    });
    const began = performance.now();
    const watched = { subtree: true, childList: true, characterData: true, attributeFilter: ["aria-label"] };
    observer.observe(document.body, watched);
    await new Promise((resolve) => setTimeout(resolve, 2500));
    observer.disconnect();
    const named = [...counts].map(([speaker, count]) => ({ speaker: speaker.outerHTML, count }));
    return { counts: named, elapsed: performance.now() - began };
  });
  // One may have been due, and one may be of the run's start or end.
  const most = 2 + Math.floor(elapsed / BETWEEN_ANNOUNCEMENTS);
  expect
    .soft(
      counts.filter(({ count }) => count > most),
      state,
    )
    .toEqual([]);
}

test.describe("access", { tag: "@slow" }, () => {
  test.describe.configure({ timeout: 600_000 });
  test.use({ actionTimeout: 30_000 });
  test.beforeEach(async ({ page }) => {
    await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
    await page.emulateMedia({ reducedMotion: "reduce" });
  });

  test("the workbench's tabs and popovers", async ({ page }) => {
    await openWorkbench(page, "set.tries=2");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(button(page, "Play")).toBeFocused();
    await next(page, "jump");
    await audit(page, "a jump");
    await auditZoomed(page, "a jump");

    await page.locator(".area-stage canvas").press("?");
    await expectFocusIn(page.locator(".shortcuts"));
    await page.keyboard.press("Escape");
    await expect(page.locator(".area-stage canvas")).toBeFocused();
    for (const popover of ["Problem", "Method", "Goal", "Share", "Break when", "Shortcuts"]) {
      await use(named(page, popover));
      await audit(page, popover);
    }

    for (const folded of ["More layers", "Events"]) await use(button(page, folded));
    for (const name of ["Events", "Settings", "Why stuck"]) {
      await use(tab(page, name));
      if (name === "Why stuck") await expect(page.locator(".why-verdict .term").first()).toBeVisible();
      await audit(page, name);
    }

    await use(tab(page, "Inspect"));
    await page.getByRole("grid").press("Home");
    await advance(page, () => use(button(page, "Apply")));
    await use(button(page, "Compare"));
    await audit(page, "Inspect, on a fork");
    await use(button(page, "Compare"));
    await use(button(page, "Return to the original"));
    await expectFocusIn(page.locator(".area-sidebar"));
  });

  test("the workbench's dialogs, verdicts and refusals", async ({ page }) => {
    await openWorkbench(page, "problem=qpas-table-6");
    await use(named(page, "Method"));
    await use(named(page, "TSH"));
    await expectFocusIn(page.locator(".notice"));
    await use(named(page, "Problem"));
    await use(named(page, "Balance"));
    await page.getByRole("radio", { name: "Unbalance" }).press("Space");
    await audit(page, "a verdict, an offer and the balance rules");
    await use(page.locator(".notice button").last());
    await expectFocusIn(workbench(page));

    await page.goto("./#method=ls");
    await use(named(page, "Problem"));
    await use(named(page, "Gallery"));
    await expect(page.locator(".gallery li").first()).toBeVisible();
    await auditDialog(page, "the gallery", named(page, "Problem"));

    await use(button(page, "Share"));
    await use(named(page, "Make a video"));
    await page.getByRole("textbox", { name: "To step" }).fill("soon");
    await use(button(page, "Make the film"));
    await auditDialog(page, "the film", button(page, "Share"));

    await drop(page, "parts.csv", "label,radius\na,1\nb,wide\n");
    await expect(page.locator(".table-dialog [role=alert]")).toBeVisible();
    await auditDialog(page, "the table", button(page, "Share"));

    await use(button(page, "Experiment"));
    await expect(page.getByRole("table", { name: /^Misjudged/ })).toBeVisible();
    await expectFewAnnouncements(page, "the experiment");
    await expect(button(page, "Run")).toBeVisible({ timeout: 120_000 });
    await auditDialog(page, "the experiment", button(page, "Experiment"));
  });

  test("spheres, a result and a race", async ({ page }) => {
    await openWorkbench(page, "problem=spheres-8&method=fast&steps=500");
    await page.locator(".solid-view canvas").press("Enter");
    await expect(page.locator(".stage-notes [aria-live]")).toHaveText(/^Sphere \d is selected/);
    await audit(page, "spheres");
    await use(tab(page, "Explain"));
    await setPace(page, "flat-out");
    await use(button(page, "Play"));
    await expect(workbench(page)).toHaveAttribute("data-phase", "done");
    await audit(page, "a result");
    await use(button(page, "Beat this"));
    await expect(button(page, "Stop")).toBeFocused();
    await expect(page.locator(".race tbody")).toContainText(/\d\.\d/);
    await page.keyboard.press("Space");
    await audit(page, "a race");
    await use(button(page, "Back to the run"));
    await expectFocusIn(page.locator(".area-transport"));
  });

  test("the lessons", async ({ page }) => {
    await page.goto("./#view=learn&v=1");
    await expect(page.locator(".contents")).toBeVisible();
    await audit(page, "the contents");
    for (const [index, folder] of readdirSync("www/lessons/content").sort().entries()) {
      await use(page.locator(index === 0 ? ".contents li a" : "a[rel=next]").first());
      await expect(page.locator(`[data-lesson="${folder.slice(3)}"] h1`)).toBeFocused();
      const { walk }: { walk: Walk } = await import(`./lessons/${folder}.walk.ts`);
      const [figure, exercises] = [page.locator(".figure"), page.locator(".exercise")];
      await expect(figure.locator("figcaption a")).toHaveAttribute("href", /^#v=1&/);
      await walk({ page, figure, say: (en) => en, exercise: (nth) => exercises.nth(nth) });
      await audit(page, folder);
      if (index === 0) await auditZoomed(page, folder);
    }
  });

  test("the other views", async ({ page }) => {
    await openWorkbench(page, "problem=1.1");
    await use(page.getByRole("link", { name: "Compare" }));
    await expect(page.locator(".lane canvas")).toHaveCount(2);
    await expectFocusIn(page.getByRole("main"));
    await page.locator(".compare-work select").selectOption({ label: "10,000" });
    await use(button(page, "Run 50 seeds"));
    await expect(page.locator(".compare-study")).toHaveAttribute("data-state", "done", { timeout: 120_000 });
    await use(named(page, "Change lane A"));
    await audit(page, "Compare");
    await auditZoomed(page, "Compare");

    await use(page.getByRole("link", { name: "Present" }));
    await expect(page.locator(".show")).toHaveAttribute("data-step", "0");
    await expectFocusIn(page.getByRole("main"));
    await use(named(page, "Bookmarks"));
    await use(button(page, "Bookmark this moment"));
    await audit(page, "Present");
    await auditZoomed(page, "Present");
    await button(page, "Play").press("b");
    await expectFocusIn(page.locator(".show"));
    await page.keyboard.press("b");

    await use(page.getByRole("link", { name: "Tour" }));
    await expect(page.getByRole("link", { name: "Present this" })).toBeVisible();
    if (await button(page, "Pause").isVisible()) await use(button(page, "Pause"));
    await audit(page, "the tour");

    await page.goto("./#view=embed&v=1&controls=full&lang=zh");
    await expect(page.locator(".embed-run")).toHaveAttribute("data-step", "0");
    await audit(page, "an embed, in Chinese");

    await page.goto("./#view=unknown&lang=en");
    await expect(page.getByRole("alert")).toContainText("does not have");
    await audit(page, "an unknown view");
  });

  test("a playing run is announced seldom in every view, and a paused one at once", async ({ page }) => {
    async function playAndPause(state: string, news: RegExp) {
      await use(button(page, "Play"));
      await expectFewAnnouncements(page, state);
      await use(button(page, "Pause"));
      await expect(page.locator("[aria-live][aria-atomic]")).toHaveText(news);
    }
    await openWorkbench(page, "problem=discs-60");
    for (const pace of ["guided", "1", "10", "1000", "flat-out"]) {
      await setPace(page, pace);
      await playAndPause(`pace ${pace}`, /^(?!Ready).+\.$/);
    }
    for (const view of ["present", "embed"]) {
      await page.goto(`./#view=${view}&v=1&problem=discs-60`);
      await expect(page.locator(".show, .embed-run")).toHaveAttribute("data-step", "0");
      await playAndPause(view, /^(?!Ready).+\.$/);
    }
    await page.goto("./#view=compare&v=1&problem=discs-60");
    await expect(page.locator(".lane canvas")).toHaveCount(2);
    await playAndPause("Compare", /Lane A has .* Lane B has /);

    await page.emulateMedia({ reducedMotion: "no-preference" });
    await page.goto("./#view=learn&v=1&lesson=jumping");
    await use(page.locator(".exercise .primary").first());
    await expectFewAnnouncements(page, "a lesson");
  });
});
