import { expect, type Page } from "@playwright/test";
import type { Scene } from "#wasm/quasipack.js";
import { legend } from "../../www/i18n/en/legend";
import { solid } from "../../www/i18n/en/solid";
import { stage } from "../../www/i18n/en/stage";
import { FITTED, project, projection } from "../../www/stage/camera";
import { FIRST_ORBIT } from "../../www/stage/focus";
import type { Vec } from "../../www/stage/geometry";
import { pointAt, turned } from "../../www/stage/solid/space";
import { engineFrame, overhearWorkers } from "./engine";
import { advance, button, next, openTab, openWorkbench, runState, step, test } from "./page";

const canvas = (page: Page) => page.locator(".stage canvas");
const notes = (page: Page) => page.locator(".stage-notes");

async function open(page: Page, hash: string): Promise<void> {
  await page.addInitScript(overhearWorkers);
  await openWorkbench(page, hash);
}

async function picture(page: Page): Promise<string> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return canvas(page).evaluate((element: HTMLCanvasElement) => element.toDataURL());
}

/** Where a point, in the viewer's axes, is on the page. */
async function pixelOf(page: Page, { container }: Scene, point: Vec): Promise<[number, number]> {
  await picture(page);
  const box = await canvas(page).evaluate((element) => element.getBoundingClientRect().toJSON());
  const { x, y } = project(projection(FITTED, box, container), point);
  return [box.x + x, box.y + y];
}

async function carry(page: Page, scene: Scene, from: Vec, to: Vec): Promise<void> {
  await page.mouse.move(...(await pixelOf(page, scene, from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(page, scene, to)), { steps: 2 });
}

async function drop(page: Page): Promise<Scene> {
  await advance(page, () => page.mouse.up());
  return (await engineFrame(page)).scene;
}

test("a click or Enter selects discs and action spaces, and the selection outlasts a step", async ({
  page,
}) => {
  await open(page, "radii=3,2,2&radius=5.05");
  await next(page, "jump");
  // The step before a jump lists the action spaces.
  await advance(page, () => button(page, "Back").click());
  const { scene } = await engineFrame(page);
  const plain = await picture(page);
  await page.mouse.click(...(await pixelOf(page, scene, pointAt(scene.centres, 2))));
  await expect(notes(page)).toHaveText(stage.selected("3"));
  expect((await picture(page)) === plain).toBe(false);
  await canvas(page).press("Enter");
  await expect(notes(page)).toHaveText(stage.spaceSelected(1));
  await canvas(page).press("Shift+Enter");
  await step(page);
  await expect(notes(page)).toHaveText(stage.selected("3"));
  await page.keyboard.press("Escape");
  await expect(notes(page)).toBeEmpty();
});

test("a drag moves a disc, swaps two or moves the wall, and Escape cancels it", async ({ page }) => {
  await open(page, "radii=3,2,2&radius=5.05");
  await next(page, "jump");
  await step(page, 2);
  await button(page, stage.edit).click();
  const { scene, digest } = await engineFrame(page);
  const [large, target] = [pointAt(scene.centres, 0), { x: 0.5, y: -2.5 }];
  await carry(page, scene, pointAt(scene.centres, 2), target);
  await expect(notes(page)).toContainText(stage.dragging);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(notes(page)).toContainText(stage.editing);
  expect((await runState(page)).digest).toBe(digest);

  await carry(page, scene, pointAt(scene.centres, 2), target);
  const dragged = await drop(page);
  expect(pointAt(dragged.centres, 2)).toMatchObject({
    x: expect.closeTo(0.5, 1),
    y: expect.closeTo(-2.5, 1),
  });
  expect(pointAt(dragged.centres, 0)).not.toEqual(large);

  await carry(page, dragged, target, pointAt(dragged.centres, 0));
  await page.keyboard.down("Shift");
  const swapped = await drop(page);
  await page.keyboard.up("Shift");
  expect(pointAt(swapped.centres, 0).y).toBeCloseTo(pointAt(dragged.centres, 2).y);

  await carry(page, swapped, { x: 5.05, y: 0 }, { x: 5.5, y: 0 });
  expect((await drop(page)).container).toBeCloseTo(5.5, 1);
});

test("a sphere is dragged in the plane of the screen", { tag: "@slow" }, async ({ page }) => {
  await open(page, "radii=2,2,2&dim=3&radius=4.05&method=tsh");
  await step(page, 4);
  await button(page, stage.edit).click();
  await expect(notes(page)).toContainText(solid.editing);
  const { scene } = await engineFrame(page);
  const seen = (of: Scene, index: number) => turned(pointAt(of.centres, index), FIRST_ORBIT);
  const depths = [0, 1, 2].map((index) => seen(scene, index).z);
  const nearest = depths.indexOf(Math.max(...depths));
  const from = seen(scene, nearest);
  await carry(page, scene, from, { x: from.x + 0.5, y: from.y });
  expect(seen(await drop(page), nearest)).toEqual({
    x: expect.closeTo(from.x + 0.5, 1),
    y: expect.closeTo(from.y, 1),
    z: expect.closeTo(from.z, 6),
  });
});

test("the magnifier states its power, and a diagnosis says what it shows and has a key", async ({ page }) => {
  // The three overlap each other and the wall by a few millionths.
  await open(page, "radii=1,1,1&radius=2.15469&method=tsh");
  await next(page, "jump");
  await openTab(page, "Why stuck");
  await expect(notes(page)).toHaveText(stage.relaxed);
  const plain = await picture(page);
  await button(page, stage.magnify).click();
  await expect(notes(page)).toContainText(stage.magnified(10_000));
  expect((await picture(page)) === plain).toBe(false);
  await expect(page.locator(".legend")).toContainText(legend.marks.magnified.name);
});

test("the selected disc is pinned from the stage, keeps its place, and is freed again", async ({ page }) => {
  await open(page, "radii=3,2,2&radius=6");
  await step(page, 3);
  const { scene } = await engineFrame(page);
  const centre = pointAt(scene.centres, 2);
  await expect(page.locator(".stage-pin")).toHaveCount(0);
  await page.mouse.click(...(await pixelOf(page, scene, centre)));
  await advance(page, () => button(page, stage.pin("3")).dblclick());
  await expect(page.locator(".legend")).toContainText(legend.marks.keepOut.name);
  await step(page);
  expect(pointAt((await engineFrame(page)).scene.centres, 2)).toEqual(centre);
  await advance(page, () => button(page, stage.unpin("3")).click());
  await expect(page.locator(".legend")).not.toContainText(legend.marks.keepOut.name);
});
