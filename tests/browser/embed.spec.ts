import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, type Locator } from "@playwright/test";
import { buildElement } from "../../scripts/lib/self-contained.mjs";
import { testSite } from "../../scripts/lib/test-site.mjs";
import { axeFindings } from "./axe";
import { test } from "./host";
import { button, openWorkbench } from "./page";

const HOSTILE_STYLES = `<style>
  html { font-size: 5px; --ink: red }
  * { color: lime !important; font: italic 40px serif !important; letter-spacing: 9px; --paper: pink }
  button, canvas, p { display: none }
</style>`;

const run = (element: Locator) => element.locator(".embed-run");
const stepOf = async (element: Locator) => Number(await run(element).getAttribute("data-step"));

function setAttributes(element: Locator, attributes: Record<string, string>) {
  return element.evaluate((node, given) => {
    for (const [name, value] of Object.entries(given)) node.setAttribute(name, value);
  }, attributes);
}

test("elements from another origin's script play, keep to themselves, rest and clean up", async ({
  page,
  host,
}) => {
  const folder = join(testSite.resultsDir, "element");
  mkdirSync(folder, { recursive: true });
  await buildElement(folder);
  const site = await host.folder(folder, "/lib/");
  const article = await host.page(
    `${HOSTILE_STYLES}<script src="${site.url}quasi-pack.js"></script>
    <quasi-pack id="top" problem="2.4" pace="100"></quasi-pack>
    <div class="button" lang="zh-CN"></div>
    <section lang="zh-CN" style="margin-top: 2000px">
      <quasi-pack id="low" radii="3, 2, 1x4" dim="3" method="tsh" controls="full" paused></quasi-pack>
    </section>`,
  );
  await page.goto(article);
  const [top, low] = [page.locator("#top"), page.locator("#low")];

  await test.step("only the one on screen starts, in its own styles", async () => {
    await expect.poll(() => stepOf(top)).toBeGreaterThan(0);
    expect(page.workers()).toHaveLength(1);
    const caption = top.locator(".narration-sentence");
    await expect(caption).toHaveCSS("font-size", "14px");
    await expect(caption).toHaveCSS("color", "rgb(28, 35, 51)");
    await expect(caption).toHaveCSS("letter-spacing", "normal");
    await expect(top.locator(".embed")).toHaveCSS("background-color", "rgb(250, 249, 246)");
    await expect(page.locator("body > .button")).toHaveCSS("display", "block");
  });

  await test.step("the wheel scrolls past it, and it rests", async () => {
    await top.locator("canvas").hover();
    await page.mouse.wheel(0, 3000);
    await expect(run(top)).toHaveAttribute("data-playing", "false");
    await low.getByRole("button", { name: "单步" }).click();
    await expect(run(low)).toHaveAttribute("data-step", "1");
    await expect(low.getByRole("link")).toHaveAttribute(
      "href",
      `${site.url}#v=1&method=tsh&seed=1&radii=3,+2,+1x4&dim=3&step=1`,
    );
    expect(await axeFindings(page, "#low")).toEqual([]);
  });

  await test.step("a move or a change of display keeps the run", async () => {
    await low.evaluate((element) => document.body.append(element));
    await setAttributes(low, { layers: "pain" });
    await expect(low.getByRole("checkbox", { checked: true })).toHaveCount(1);
    await expect(low.getByRole("button", { name: "Step" })).toBeVisible();
    expect(await stepOf(low)).toBe(1);
  });

  await test.step("a bad value is named, and can be mended", async () => {
    await setAttributes(low, { method: "guess" });
    await expect(low.getByRole("alert")).toContainText("Method: “guess” is not known.");
    await setAttributes(low, { method: "fast", controls: "some" });
    await expect(low.getByRole("alert")).toContainText("The choices are: none, basic, full.");
    await setAttributes(low, { controls: "basic" });
    await expect(low.getByRole("link")).toHaveAttribute("href", /method=fast/);
  });

  await test.step("it takes a box and counts, with the command line's names", async () => {
    await setAttributes(low, { radii: "1", box: "5x5x3", "wall-gap": "0.25", "how-many": "" });
    await expect(low.getByRole("link")).toHaveAttribute("href", /v=2.*wall-gap=0.25&box=5x5x3&how-many=true/);
  });

  await test.step("removal frees the worker, and the other plays on", async () => {
    await low.evaluate((element) => element.remove());
    await expect.poll(() => page.workers().length).toBe(1);
    await top.scrollIntoViewIfNeeded();
    await expect(run(top)).toHaveAttribute("data-playing", "true");
  });
});

test("Share's embed code plays the run in a page of another origin", async ({ page, context, host }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWorkbench(page, "problem=1.5&seed=3");
  await button(page, "Share").click();
  const action = page.getByRole("button", { name: "Copy the embed code" });
  await action.click();
  await expect(action).toContainText("Copied");

  await page.goto(await host.page(await page.evaluate(() => navigator.clipboard.readText())));
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Step" }).click();
  await expect(frame.getByRole("link", { name: "Open in Quasipack" })).toHaveAttribute(
    "href",
    `${testSite.url}#v=1&problem=1.5&method=qpas&seed=3&step=1`,
  );
});
