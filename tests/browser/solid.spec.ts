import { expect, type Page } from "@playwright/test";
import { legend } from "../../www/i18n/en/legend";
import { solid } from "../../www/i18n/en/solid";
import { stage } from "../../www/i18n/en/stage";
import { engineFrame, overhearWorkers } from "./engine";
import { button, next, openWorkbench, runToEnd, test, unfold } from "./page";

const SPHERES = "problem=spheres-20&method=tsh";
const THREE_JS = /\/webgl-[^/]*\.js$/;

const canvas = (page: Page) => page.locator(".stage canvas");
const card = (page: Page) => page.getByRole("region", { name: /^Sphere / });
const expectRenderer = (page: Page, name: string) =>
  expect(canvas(page)).toHaveAttribute("data-renderer", name);

async function picture(page: Page): Promise<string> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return canvas(page).evaluate((element: HTMLCanvasElement) => element.toDataURL());
}

async function changes(page: Page, action: () => Promise<unknown>): Promise<boolean> {
  const before = await picture(page);
  await action();
  return (await picture(page)) !== before;
}

/** The picture in miniature, as red, green, blue and alpha. */
async function thumbnail(page: Page): Promise<number[]> {
  await picture(page);
  return canvas(page).evaluate((element: HTMLCanvasElement) => {
    const context = new OffscreenCanvas(32, 32).getContext("2d");
    context?.drawImage(element, 0, 0, 32, 32);
    return [...(context?.getImageData(0, 0, 32, 32).data ?? [])];
  });
}

async function drag(page: Page): Promise<void> {
  await canvas(page).hover({ position: { x: 200, y: 200 } });
  await page.mouse.down();
  await canvas(page).hover({ position: { x: 260, y: 220 } });
  await page.mouse.up();
}

async function withoutWebgl(page: Page): Promise<void> {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
      apply: (target, self, args) => (args[0] === "2d" ? Reflect.apply(target, self, args) : null),
    });
  });
}

for (const renderer of ["webgl", "canvas"]) {
  test(`spheres can be turned, zoomed, cut and picked with the ${renderer} renderer`, async ({ page }) => {
    if (renderer === "canvas") await withoutWebgl(page);
    await openWorkbench(page, SPHERES);
    await expectRenderer(page, renderer);
    await expect(canvas(page)).toHaveAccessibleName(/Spheres: 20/);

    expect(await changes(page, () => drag(page)), "drag").toBe(true);
    await expect(card(page)).toBeHidden();
    for (const key of ["ArrowLeft", "Shift+ArrowUp", "+", "0"])
      expect(await changes(page, () => canvas(page).press(key)), key).toBe(true);
    expect(await changes(page, () => button(page, stage.zoomIn).click()), "zoom").toBe(true);

    await canvas(page).press("Enter");
    await expect(card(page)).toContainText(`${solid.radius}1${solid.pain}`);
    await page.keyboard.press("Escape");
    await expect(card(page)).toBeHidden();

    const cut = page.getByRole("slider", { name: solid.cut });
    expect(await changes(page, () => cut.fill("50")), "cut").toBe(true);
  });
}

test("a click picks a sphere, which ends certified and free of pain", async ({ page }) => {
  await openWorkbench(page, "problem=spheres-1&method=tsh");
  await expectRenderer(page, "webgl");
  await canvas(page).click();
  await expect(card(page)).toBeVisible();
  await runToEnd(page);
  await expect(canvas(page)).toHaveAccessibleName(/^Best certified/);
  await expect(card(page)).toContainText(`${solid.pain}0${solid.contacts}${solid.nothing}`);
  const [red = 0, green = 0] = (await thumbnail(page)).slice(4 * (12 * 32 + 16));
  expect(green - red).toBeGreaterThan(15);
  await canvas(page).click({ position: { x: 4, y: 4 } });
  await expect(card(page)).toBeHidden();
});

test("each layer's switch changes the picture of a jump", { tag: "@slow" }, async ({ page }) => {
  await page.addInitScript(overhearWorkers);
  await openWorkbench(page, `${SPHERES}&radius=3.3`);
  await expectRenderer(page, "webgl");
  // A sphere becomes tabu after its fourth try.
  do await next(page, "jump");
  while ((await engineFrame(page)).search.tabu.length === 0);
  await unfold(page, "More layers");
  for (const layer of ["pain", "overlaps", "vacantPoints", "tabu", "forces", "labels", "jump"] as const) {
    const toggle = page.getByRole("checkbox", { name: legend.layers[layer].name });
    expect(await changes(page, () => toggle.press("Space")), layer).toBe(true);
  }
});

test("a lost context leaves nearly the same picture", async ({ page }) => {
  await page.addInitScript(() => {
    const { drawElementsInstanced } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElementsInstanced = function (...args) {
      addEventListener("lose-context", () => this.getExtension("WEBGL_lose_context")?.loseContext());
      drawElementsInstanced.apply(this, args);
    };
  });
  await openWorkbench(page, SPHERES);
  await expectRenderer(page, "webgl");
  const before = await thumbnail(page);
  await page.evaluate(() => dispatchEvent(new Event("lose-context")));
  await expectRenderer(page, "canvas");
  const differences = (await thumbnail(page)).map((value, at) => Math.abs(value - (before[at] ?? 0)));
  expect(differences.reduce((sum, difference) => sum + difference) / differences.length).toBeLessThan(4);
});

test("discs never ask for three.js, and spheres do without it when it fails to load", {
  tag: "@slow",
}, async ({ page, consoleErrors }) => {
  let requests = 0;
  await page.route(THREE_JS, (route) => {
    requests++;
    return route.abort();
  });
  await openWorkbench(page);
  await picture(page);
  expect(requests).toBe(0);

  await openWorkbench(page, SPHERES);
  await expect.poll(() => consoleErrors).toEqual([expect.stringContaining("Failed to load resource")]);
  consoleErrors.length = 0;
  await expectRenderer(page, "canvas");
  expect(await changes(page, () => drag(page))).toBe(true);
});
