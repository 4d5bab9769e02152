import { expect, type Page } from "@playwright/test";
import { brief, count } from "../../www/i18n/numbers";
import { engineFrame, overhearWorkers } from "./engine";
import { button, next, openTab, openWorkbench, runState, runToEnd, step, test } from "./page";

const numberIn = async (page: Page, selector: string) =>
  Number.parseFloat(await page.locator(selector).innerText());

/** Seven unit discs pass every bound at this radius, yet need 3, so the search must jump. */
const TOO_TIGHT = "radii=1x7&masses=1x7&radius=2.9";

test.beforeEach(({ page }) => page.addInitScript(overhearWorkers));

test("the panels follow a descent", async ({ page }) => {
  await openWorkbench(page, "problem=2.4");
  await expect(page.locator(".narration-sentence")).toContainText("Ready.");
  await expect(page.locator(".pseudocode [aria-current]")).toHaveCount(0);
  await expect(page.locator(".readout-published")).toContainText("49.3590125");

  await step(page, 3);
  const { scene, line, bracket } = await engineFrame(page);
  await expect(page.locator(".position")).toHaveText("Probe 1 › round 1 › step 3");
  await expect(page.locator(".pseudocode li").nth(line - 1)).toHaveAttribute("aria-current", "step");
  await expect(page.locator(".narration-sentence")).toContainText(brief(scene.energy));
  await expect(page.locator(".narration [aria-live]")).toContainText(brief(scene.energy));
  await expect(page.locator(".timeline-energy b")).toHaveText(brief(scene.energy));
  await expect(page.locator(".gauge-offset")).toContainText(brief(scene.centroid?.offset ?? Number.NaN));
  await expect(page.locator('.candidate[data-state="running"]')).toHaveText(brief(scene.energy));
  await expect(page.locator(".probe")).toHaveAttribute("data-verdict", "running");
  expect(await numberIn(page, ".readout-tried .readout-radius")).toBeCloseTo(scene.container, 3);
  expect(await numberIn(page, ".bisection-bounds")).toBeCloseTo(bracket?.low ?? Number.NaN, 3);
  await expect(page.locator(".result")).toHaveCount(0);

  await button(page, "Show best").click();
  await expect(button(page, "Show best")).toHaveAttribute("aria-pressed", "true");
});

test("a jump is narrated, listed and marked on the timeline", async ({ page }) => {
  await openWorkbench(page, TOO_TIGHT);
  await expect(page.locator(".timeline-jumps path")).toHaveAttribute("d", "");
  await next(page, "jump");
  const frame = await engineFrame(page);
  const jump = frame.jumps[0]?.jump;
  if (!jump) throw new Error("the engine reports no jump");

  await expect(page.locator(".narration-sentence strong")).toHaveText(["Jump.", String(jump.first.item)]);
  await expect(page.locator(".timeline-jumps path")).toHaveAttribute("d", /^M/);
  await expect(page.locator(".candidate")).toHaveCount(frame.search.candidates.length);
  await expect(page.locator(".probe-radius")).toHaveText("2.9");
  await page.locator(".narration").getByRole("button", { name: "most pain" }).hover();
  await expect(page.getByRole("tooltip")).toContainText("radius squared");

  await openTab(page, "Events");
  await expect(page.locator(".jumps td")).toHaveText([
    count(frame.step),
    String(jump.first.item),
    `roomiest 1 of ${jump.spaces}`,
    `${brief(jump.energy)} → …`,
  ]);
});

test("the end shows every probe, and the certified radius beside the papers'", { tag: "@slow" }, async ({
  page,
}) => {
  await openWorkbench(page, "problem=1.1");
  await runToEnd(page);
  const { probes, best } = await engineFrame(page);
  if (!best) throw new Error("the engine reports no layout");

  const verdicts = probes.map(({ verdict }) => (verdict === "fits" ? "fits" : "not found"));
  await expect(page.locator(".probe-verdict")).toHaveText(verdicts);
  await expect(page.locator(".timeline-probes > span")).toHaveCount(probes.length);
  expect(new Set(await page.locator(".probe-radius").allInnerTexts()).size).toBe(probes.length);
  await page.locator(".bisection-foot").scrollIntoViewIfNeeded();
  await expect(page.locator(".probe").last()).toBeInViewport();
  expect((await page.locator(".probe-span").last().boundingBox())?.width).toBeGreaterThan(10);

  for (const selector of [".result-radius", ".readout-best .readout-radius"]) {
    const excess = (await numberIn(page, selector)) - best.radius;
    expect(excess).toBeGreaterThanOrEqual(0);
    expect(excess).toBeLessThan(1e-6);
  }
  const measures = [best.gap, best.offset].map((value) => brief(value ?? Number.NaN));
  await expect(page.locator(".result-measure dd")).toHaveText(measures);
  await expect(page.locator(".result-paper").first()).toContainText(/120\.710678\d ours matches/);
});

test("an impossible radius names its bound, and no masses means no gauge", async ({ page }) => {
  await openWorkbench(page, "radii=1,5,4&radius=8");
  if ((await runState(page)).phase !== "done") await step(page);
  await expect(page.locator(".result")).toContainText("Impossible in radius 8");
  await expect(page.locator(".result")).toContainText("Discs 2 and 3, side by side, need radius 9.");
  await expect(page.locator(".narration-sentence")).toContainText("Impossible.");
  await expect(page.locator(".gauge, .timeline-offset")).toHaveCount(0);
});

test("a spent budget is not found, and never impossible", { tag: "@slow" }, async ({ page }) => {
  // Three unit discs need 2.155, and so few spend the budget quickly.
  await openWorkbench(page, "radii=1x3&radius=2.1");
  await runToEnd(page);
  await expect(page.locator(".result")).toContainText("Not found in radius 2.1");
  await expect(page.locator(".probe-verdict")).toHaveText("not found");
  await expect(page.locator(".narration-sentence")).toContainText("Not found.");
});

test("QPCFA shows its phase, and the two layouts that it keeps", async ({ page }) => {
  await openWorkbench(page, "radii=1x3&radius=2.1&method=qpcfa&set.population=2");
  await step(page, 3);
  await expect(page.locator(".stages [aria-current] .term")).toHaveText("coarse");
  while ((await runState(page)).phase !== "select") await next(page, "phase");
  await step(page);
  const kept = (await engineFrame(page)).search.candidates.filter((candidate) => candidate.kept);
  expect(kept).toHaveLength(2);
  await expect(page.locator('.candidate[data-state="kept"]')).toHaveText(
    kept.map(({ energy }) => brief(energy)),
  );
  await expect(page.locator(".narration-sentence")).toContainText("Keep another.");
});

test("LS shows a start that its gate stops", async ({ page }) => {
  await openWorkbench(page, "problem=1.4&method=ls&radius=30&set.gate-moves=2");
  await step(page, 4);
  const { search, line } = await engineFrame(page);
  expect(search.gate).toMatchObject({ stopped: 1, passed: 0 });
  await expect(page.locator(".gate p span")).toHaveText(["✕ 1 stopped", "→ 0 passed"]);
  await expect(page.locator('.candidate[data-state="gated"]')).toHaveCount(1);
  await expect(page.locator(".narration-sentence")).toContainText("Stopped at the gate.");
  await expect(page.locator(".pseudocode li").nth(line - 1)).toContainText("gate");
  await expect(page.locator(".timeline-gate")).toHaveCSS("--along", "0.04");
  await expect(page.locator(".timeline-jumps")).toHaveCount(0);
});

test("TSH shows a try, its judgement and the tabu queue", async ({ page }) => {
  await openWorkbench(page, "problem=discs-3&method=tsh&radius=2.1&set.attempts=1");
  await next(page, "jump");
  await expect(page.locator(".attempts li")).toHaveAttribute("data-state", "running");
  while ((await engineFrame(page)).search.tabu.length === 0) await next(page, "phase");
  const { tries, tabu } = (await engineFrame(page)).search;
  await expect(page.locator(".tries h2 .term").first()).toHaveText(`Disc ${tries?.item}`);
  await expect(page.locator(".attempts li")).toHaveAttribute("data-state", "rejected");
  await expect(page.locator(".tries dd").last()).toHaveText(brief(tries?.energy ?? Number.NaN));
  await expect(page.locator(".tabu-queue b")).toHaveText(tabu.map(({ item }) => String(item)));
  await expect(page.locator(".narration-sentence")).toContainText("Tabu.");
});

test("TSH's table is set beside ours with its caveat", async ({ page }) => {
  await openWorkbench(page, "problem=spheres-2&method=tsh&set.probe-steps=1000");
  await runToEnd(page);
  await expect(page.locator(".result-paper")).toContainText(/1\.9998940883 ours is .* larger.*ε = 1e-8/);
});
