import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { axeFindings } from "./axe";
import type { Walk } from "./lessons/walk";
import { test } from "./page";

/** `QUASIPACK_LESSONS=puzzle,energy` walks only those. */
const wanted = process.env.QUASIPACK_LESSONS?.split(",");
const nameOf = (folder: string) => folder.replace(/^\d+-/, "");
const folders = readdirSync("www/lessons/content")
  .sort()
  .filter((folder) => wanted?.includes(nameOf(folder)) ?? true);

for (const language of ["en", "zh"]) {
  test(`every lesson answers its exercises (${language})`, async ({ page }) => {
    test.slow();
    // One language gets the phone's layout. Reduced motion lets figures skip to their outcomes.
    if (language === "zh") await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`./#view=learn&v=1&lang=${language}`);
    await expect(page.locator(".contents")).toBeVisible();
    if (language === "en") expect(await axeFindings(page, ".course")).toEqual([]);

    for (const [index, folder] of folders.entries()) {
      await test.step(folder, async () => {
        const name = nameOf(folder);
        if (wanted && index > 0) await page.locator(".lesson-place a").click();
        await page.locator(wanted || index === 0 ? `li a[href$="=${name}"]` : "a[rel=next]").click();
        const lesson = page.locator(`[data-lesson="${name}"]`);
        const [figure, exercises] = [lesson.locator(".figure"), lesson.locator(".exercise")];
        await expect(figure.locator("figcaption a")).toHaveAttribute("href", /^#v=1&/);

        const { walk }: { walk: Walk } = await import(`./lessons/${folder}.walk.ts`);
        await walk({
          page,
          figure,
          say: (en, zh) => (language === "en" ? en : zh),
          exercise: (nth) => exercises.nth(nth),
        });

        await expect(exercises.first()).toBeVisible();
        await expect(lesson.locator('.exercise[data-done="false"]')).toHaveCount(0);
        await expect(lesson).not.toContainText(/NaN|undefined/);
        expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
        if (language === "en") expect(await axeFindings(page, ".lesson")).toEqual([]);
      });
    }

    // Only the workbench's own worker may outlive the lessons.
    await page.locator(".lesson-place a").click();
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(1);
  });
}
