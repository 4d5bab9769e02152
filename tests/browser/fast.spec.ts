import { expect } from "@playwright/test";
import { button, next, openTab, openWorkbench, setPace, test } from "./page";

test("the fast method is narrated, and goes below the published radii", async ({ page }) => {
  await openWorkbench(page, "problem=1.5&method=fast");
  await expect(page.locator(".bisection")).toHaveCount(0);

  await next(page, "probe");
  await expect(page.locator(".narration-sentence")).toContainText("New best.");
  await expect(page.locator(".pseudocode [aria-current=step]")).toContainText("release");
  await expect(page.locator(".position")).toContainText("Round 1 › step");
  await expect(page.locator(".press")).toContainText("Patience");
  await expect(page.locator(".timeline-bests path")).toHaveAttribute("d", /^M/);
  await expect(page.locator('.progress-level[data-beaten="false"]')).toHaveCount(2);

  await setPace(page, "flat-out");
  await button(page, "Play").click();
  await expect(page.locator(".progress")).toContainText("below the radius in the 2013 and 2016 papers");
  await button(page, "Pause").click();
  await openTab(page, "Events");
  await expect(page.locator(".jumps tbody")).toContainText("swap");
});
