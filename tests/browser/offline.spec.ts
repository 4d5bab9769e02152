import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { buildSingleFile } from "../../scripts/lib/self-contained.mjs";
import { buildServiceWorker } from "../../scripts/lib/service-worker.mjs";
import { testSite } from "../../scripts/lib/test-site.mjs";
import { test } from "./host";
import { button, copyLink, drop, openPicker, workbench } from "./page";

test.use({ serviceWorkers: "allow", contextOptions: { reducedMotion: "reduce" } });

const SPHERES = "#v=1&problem=spheres-15&method=tsh";

function scratchFolder(name: string): string {
  const folder = join(testSite.resultsDir, name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** The test site as a later release, which has none of its scripts. */
async function nextRelease(): Promise<string> {
  const folder = scratchFolder("next");
  cpSync(testSite.outDir, folder, { recursive: true });
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  const rename = (text: string) =>
    text.replace(/[\w.-]+\.js\b/g, (name) => (scripts.includes(name) ? `next-${name}` : name));
  for (const name of ["index.html", ...scripts.map((script) => `assets/${script}`)]) {
    const text = readFileSync(join(folder, name), "utf8");
    rmSync(join(folder, name));
    writeFileSync(join(folder, rename(name)), rename(text));
  }
  await buildServiceWorker(folder);
  return folder;
}

const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

async function openGallery(page: Page) {
  await openPicker(page, "Problem");
  await button(page, "Gallery of our best layouts").click();
  await expect(page.getByRole("dialog", { name: "Our best layouts" })).toContainText("1.5");
  await page.keyboard.press("Escape");
}

/** Uses each part that loads on demand, from a workbench that shows spheres. */
async function useEverything(page: Page) {
  await expect(page.locator(".stage canvas")).toHaveAttribute("data-renderer", "webgl");
  await openGallery(page);
  await drop(page, "parts.csv", "radius\n3\n2\n1\n");
  await expect(page.getByRole("dialog", { name: /^Items/ }).getByRole("status")).toHaveText("3 discs");
  await page.keyboard.press("Escape");
  await page.evaluate(() => location.assign("#view=learn&v=1&lesson=jumping&lang=zh"));
  await expect(page.getByRole("heading", { level: 1 })).toContainText("跳坑");
  await expect(page.locator("main .stage canvas").first()).toHaveAttribute("aria-label", /\d/);
}

test("after one visit it works offline, updates whole, and leaves other sites alone", {
  tag: "@slow",
}, async ({ page, context, host }) => {
  const first = await host.folder(testSite.outDir, "/app/");
  const { url } = first;
  const serve = (folder: string) => host.folder(folder, "/app/", Number(new URL(url).port));
  const neighbour = `quasipack ${url}copy/ 1`;
  const asked: string[] = [];
  context.on("request", (request) => asked.push(request.url()));

  await test.step("with no server, every part works", async () => {
    await page.goto(url);
    await page.evaluate((name) => caches.open(name).then(() => {}), neighbour);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await first.close();
    const offline = await context.newPage();
    await offline.goto(url + SPHERES);
    await useEverything(offline);
    await offline.close();
  });

  const next = await serve(await nextRelease());
  await test.step("a new tab gets the update, and an old one still its own parts", async () => {
    const updated = await context.newPage();
    await updated.goto(url);
    await expect(updated.locator("script[src*='next-']")).toBeAttached();
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    await updated.close();
    await openGallery(page);
    await next.close();
    await page.reload();
    await expect(page.locator("script[src*='next-']")).toBeAttached();
    await expect(workbench(page)).toHaveAttribute("data-step", "0");
  });

  await test.step("another project on the same port shows at once, and only our files go", async () => {
    const other = scratchFolder("other");
    writeFileSync(join(other, "index.html"), '<link rel="icon" href="data:,"><h1>Another project</h1>');
    await serve(other);
    await page.reload();
    await expect(page.getByRole("heading")).toHaveText("Another project");
    await expect.poll(() => cacheNames(page)).toEqual([neighbour]);
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  });

  expect(asked.filter((address) => /^(http|ws)/.test(address) && !address.startsWith(url))).toEqual([]);
});

test("the single file runs from a disk, asks for nothing, and shares no path", { tag: "@slow" }, async ({
  page,
  context,
}) => {
  const folder = scratchFolder("stick");
  await buildSingleFile(folder);
  const file = pathToFileURL(join(folder, "quasipack.html")).href;
  const asked: string[] = [];
  context.on("request", (request) => asked.push(request.url()));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);

  await page.goto(file + SPHERES);
  expect(await copyLink(page, "the run")).toBe(`${SPHERES}&seed=1`);
  await useEverything(page);
  expect(asked.filter((address) => !/^(blob|data):/.test(address))).toEqual([file]);
});
