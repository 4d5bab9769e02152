import { expect, type Page } from "@playwright/test";
import { legend } from "../../www/i18n/en/legend";
import { engineFrame, overhearWorkers } from "./engine";
import { button, next, openWorkbench, runToEnd, step, test, unfold } from "./page";

const canvas = (page: Page) => page.locator(".stage canvas");
const layerSwitch = (page: Page, layer: keyof typeof legend.layers) =>
  page.getByRole("checkbox", { name: legend.layers[layer].name });

const painted = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** How many pixels have one of the theme's colours, and the centre and width of their box on the page. */
async function patch(page: Page, colour: string) {
  await painted(page);
  return canvas(page).evaluate((element: HTMLCanvasElement, colour) => {
    const hex = getComputedStyle(element).getPropertyValue(`--${colour}`).trim();
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const pixels = element.getContext("2d")?.getImageData(0, 0, element.width, element.height).data ?? [];
    let [count, left, right, top, bottom] = [0, Infinity, 0, Infinity, 0];
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at + 3] !== 255 || wanted.some((value, k) => Math.abs((pixels[at + k] ?? 0) - value) > 2))
        continue;
      const [x, y] = [(at / 4) % element.width, Math.floor(at / 4 / element.width)];
      [left, right, top, bottom] = [
        Math.min(left, x),
        Math.max(right, x),
        Math.min(top, y),
        Math.max(bottom, y),
      ];
      count++;
    }
    const box = element.getBoundingClientRect();
    const scale = box.width / element.width;
    const [x, y] = [box.x + (scale * (left + right)) / 2, box.y + (scale * (top + bottom)) / 2];
    return { count, x, y, width: scale * (right - left) };
  }, colour);
}

async function picture(page: Page): Promise<string> {
  await painted(page);
  return canvas(page).evaluate((element: HTMLCanvasElement) => element.toDataURL());
}

/** Whether switching a layer off changes the picture. */
async function hasMarks(page: Page, layer: keyof typeof legend.layers): Promise<boolean> {
  await unfold(page, "More layers");
  const shown = await picture(page);
  await layerSwitch(page, layer).press("Space");
  const hidden = await picture(page);
  await layerSwitch(page, layer).press("Space");
  return shown !== hidden;
}

/** Nothing in the first layout lies outside the wall, so the ink's box is the container's. */
const container = (page: Page) => patch(page, "ink");

async function expectContainer(page: Page, expected: { x: number; y: number; width: number }) {
  const found = await container(page);
  for (const key of ["x", "y", "width"] as const)
    expect(Math.abs(found[key] - expected[key]), key).toBeLessThan(4);
}

test("each layer's switch takes its marks away and brings them back", { tag: "@slow" }, async ({ page }) => {
  await openWorkbench(page, "problem=2.4&radius=48");
  await next(page, "jump");
  await unfold(page, "More layers");
  const whole = await picture(page);
  for (const layer of ["pain", "overlaps", "spaces", "jump", "forces", "centroid", "labels"] as const) {
    await layerSwitch(page, layer).press("Space");
    expect((await picture(page)) === whole, `${layer} off`).toBe(false);
    await layerSwitch(page, layer).press("Space");
    expect((await picture(page)) === whole, `${layer} on`).toBe(true);
  }
});

test("the tabu layer marks the stage once a disc is tabu, and not before", { tag: "@slow" }, async ({
  page,
}) => {
  await page.addInitScript(overhearWorkers);
  // The one small disc is in most pain time after time, so it is soon tabu.
  await openWorkbench(page, "problem=1.1&radius=115");
  await next(page, "jump");
  expect((await engineFrame(page)).search.tabu).toEqual([]);
  expect(await hasMarks(page, "tabu")).toBe(false);

  while ((await engineFrame(page)).search.tabu.length === 0) await next(page, "jump");
  expect(await hasMarks(page, "tabu")).toBe(true);
});

test("an overlap is shown divided between unequal discs, and whole between equal ones", {
  tag: "@slow",
}, async ({ page }) => {
  await openWorkbench(page, "method=qpcfa&problem=2.4&radius=48");
  await step(page, 3);
  expect(await hasMarks(page, "shares")).toBe(true);

  await openWorkbench(page, "method=qpcfa&radii=1x12&radius=3.8");
  await step(page, 3);
  expect([await hasMarks(page, "overlaps"), await hasMarks(page, "shares")]).toEqual([true, false]);
});

test("a jump to a vacant point marks each point that was drawn, where the engine drew it", {
  tag: "@slow",
}, async ({ page }) => {
  await page.addInitScript(overhearWorkers);
  await openWorkbench(page, "method=qpcfa&problem=2.4&radius=48");
  expect(await hasMarks(page, "vacantPoints")).toBe(false);
  do await next(page, "jump");
  while ((await engineFrame(page)).search.draws.length < 9);
  for (const layer of ["jump", "labels", "centroid", "shares"] as const)
    await layerSwitch(page, layer).press("Space");

  const { search, jumps } = await engineFrame(page);
  const points = [...Object.values(search.draws), ...(jumps.at(-1)?.jump.first.to ?? [])];
  const across = points.filter((_, index) => index % 3 === 0);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  const [wall, marks] = [await container(page), await patch(page, "space")];
  const scale = wall.width / (2 * 48);
  expect(Math.abs(marks.x - (wall.x + (scale * (left + right)) / 2))).toBeLessThan(8);
  expect(Math.abs(marks.width - scale * (right - left))).toBeLessThan(16);

  await layerSwitch(page, "vacantPoints").press("Space");
  expect((await patch(page, "space")).count).toBe(0);
});

test("the legend lists only what the run can draw", async ({ page }) => {
  const names = page.locator(".legend-name");
  await openWorkbench(page, "method=qpcfa&radii=1,2,3");
  await unfold(page, "More layers");
  await expect(names).toHaveText([
    "Pain",
    "Overlaps",
    "Vacant points",
    "Jump",
    "Shares",
    "Forces",
    "Tabu",
    "Labels",
  ]);
  await openWorkbench(page, "method=ls&problem=1.4");
  await unfold(page, "More layers");
  await expect(names).toHaveText(["Pain", "Overlaps", "Forces", "Centroid", "Labels"]);
});

test("only a certified layout is green, and it has no live marks", async ({ page }) => {
  await openWorkbench(page, "problem=2.4&radius=52");
  expect((await patch(page, "certified")).count).toBe(0);
  await expect(canvas(page)).toHaveAccessibleName(/^Live layout/);
  await runToEnd(page);
  expect((await patch(page, "certified")).count).toBeGreaterThan(500);
  for (const colour of ["overlap", "jump", "disc"]) expect((await patch(page, colour)).count).toBe(0);
  await expect(canvas(page)).toHaveAccessibleName(/^Best certified layout/);
});

test("the mouse zooms about the pointer, drags, and fits on a double click", async ({ page }) => {
  await openWorkbench(page);
  const fitted = await container(page);
  await page.mouse.move(fitted.x + 100, fitted.y);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await container(page)).width).toBeLessThan(0.9 * fitted.width);
  const { width } = await container(page);
  const x = fitted.x + 100 * (1 - width / fitted.width);
  await expectContainer(page, { x, y: fitted.y, width });

  await page.mouse.down();
  await page.mouse.move(fitted.x + 60, fitted.y + 25, { steps: 3 });
  await page.mouse.up();
  await expectContainer(page, { x: x - 40, y: fitted.y + 25, width });
  await page.mouse.dblclick(fitted.x, fitted.y);
  await expectContainer(page, fitted);
});

test("keys and buttons zoom, pan and fit", async ({ page }) => {
  await openWorkbench(page);
  const fitted = await container(page);
  const smaller = { ...fitted, width: fitted.width / 1.5 };
  await canvas(page).press("-");
  await canvas(page).press("ArrowRight");
  await expectContainer(page, { ...smaller, x: fitted.x - 48 });
  await canvas(page).press("0");
  await expectContainer(page, fitted);

  await button(page, "Zoom out").click();
  await expectContainer(page, smaller);
  await button(page, "Zoom in").click();
  await expectContainer(page, fitted);
  await button(page, "Zoom in").click();
  await button(page, "Fit the container").click();
  await expectContainer(page, fitted);
});

test("the canvas follows the colour scheme", async ({ page }) => {
  await openWorkbench(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(async () => (await patch(page, "disc")).count).toBeGreaterThan(1000);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });

  /** Slides fingers, each from its first point to its second, which are relative to `origin`. */
  async function slide(
    page: Page,
    origin: { x: number; y: number },
    fingers: [number, number, number, number][],
  ) {
    const session = await page.context().newCDPSession(page);
    const at = (t: number) =>
      fingers.map(([x0, y0, x1, y1], id) => ({
        id,
        x: origin.x + x0 + t * (x1 - x0),
        y: origin.y + y0 + t * (y1 - y0),
      }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
    for (const t of [0.25, 0.5, 0.75, 1]) {
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(t) });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("two fingers pinch and pan", async ({ page }) => {
    await openWorkbench(page);
    const fitted = await container(page);
    await slide(page, fitted, [
      [-100, 0, -40, 30],
      [100, 0, 80, 30],
    ]);
    await expectContainer(page, { x: fitted.x + 20, y: fitted.y + 30, width: 0.6 * fitted.width });
  });

  test("one finger pans once zoomed in, and otherwise scrolls the page", async ({ page }) => {
    await openWorkbench(page);
    const centre = await container(page);
    await canvas(page).press("+");
    const zoomed = await picture(page);
    await slide(page, centre, [[0, 50, 0, -50]]);
    expect((await picture(page)) === zoomed).toBe(false);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await canvas(page).press("0");
    const fitted = await picture(page);
    await slide(page, centre, [[0, 50, 0, -50]]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect((await picture(page)) === fitted).toBe(true);
  });

  test("the canvas has a pixel for each of the screen's, when the density changes too", async ({ page }) => {
    const density = () =>
      canvas(page).evaluate(
        (element: HTMLCanvasElement) => element.width / element.getBoundingClientRect().width,
      );
    await openWorkbench(page);
    await expect.poll(density).toBeCloseTo(3, 2);
    const session = await page.context().newCDPSession(page);
    const screen = { width: 390, height: 720, deviceScaleFactor: 1.5, mobile: true };
    await session.send("Emulation.setDeviceMetricsOverride", screen);
    await expect.poll(density).toBeCloseTo(1.5, 2);
  });
});
