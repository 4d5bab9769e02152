import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { predict, type Walk } from "./lessons/walk";
import { test, workbench } from "./page";

/** `QUASIPACK_LESSONS=puzzle,energy` walks only those. */
const wanted = process.env.QUASIPACK_LESSONS?.split(",");
const nameOf = (folder: string) => folder.replace(/^\d+-/, "");
const folders = readdirSync("www/lessons/content")
  .sort()
  .filter((folder) => wanted?.includes(nameOf(folder)) ?? true);

for (const language of ["en", "zh"]) {
  test(`every lesson answers its exercises (${language})`, { tag: "@slow" }, async ({ page }) => {
    test.slow();
    // One language gets the phone's layout. Reduced motion lets figures skip to their outcomes.
    if (language === "zh") await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`./#view=learn&v=1&lang=${language}`);
    await expect(page.locator(".contents")).toBeVisible();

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
      });
    }

    // Only the worker of the contents' picture is left.
    await page.locator(".lesson-place a").click();
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(1);
  });
}

test("a lesson keeps its answers through the workbench and through a failed worker", {
  tag: "@slow",
}, async ({ page, consoleErrors }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("./#view=learn&v=1&lesson=jumping");
  const exercise = page.locator(".exercise").nth(1);
  await expect(page.locator(".figure table")).toContainText("0.74");
  await exercise.evaluate((box) => box.scrollIntoView({ block: "end" }));
  const response = await predict(exercise, "most");
  await expect(response).toBeInViewport({ ratio: 1 });

  await page.getByRole("link", { name: "Open in the workbench" }).click();
  await expect(workbench(page)).toBeVisible();
  await page.goBack();
  await expect(response).toContainText("Not what you predicted");
  await expect(response).toBeInViewport();

  // The figure's worker starts first, and then the one that tries other seeds out of sight.
  await page.locator(".lesson-place a").click();
  await expect(page.locator(".contents .board-handle").first()).toBeVisible();
  let spawned = 0;
  await page.route("**/worker-*.js", (route) => (++spawned === 2 ? route.abort() : route.continue()));
  await page.locator('li a[href$="=jumping"]').click();
  await page.locator(".figure").getByRole("alert").getByRole("button", { name: "Try again" }).click();
  await expect(page.locator(".prose")).toContainText("from 20 random starts", { timeout: 30_000 });
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(response).toContainText("Not what you predicted");
  expect(consoleErrors.splice(0).filter((error) => !error.includes("ERR_FAILED"))).toEqual([]);
});
