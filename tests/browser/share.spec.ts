import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { asWritten } from "../../www/link/revision";
import { button, copyLink, openWorkbench, runState, step, test, workbench } from "./page";

const fixture = (name: string) => readFileSync(`tests/fixtures/${name}`, "utf8");
const links: Record<string, string> = JSON.parse(fixture("links-v1.json"));
const expectStep = (page: Page, step: number) =>
  expect(workbench(page)).toHaveAttribute("data-step", String(step));

const openFile = (page: Page, name: string, text: string) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function download(page: Page, action: RegExp) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: action }).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

async function setSeed(page: Page, seed: string) {
  await page.getByRole("textbox", { name: "Seed" }).fill(seed);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(new RegExp(`seed=${seed}`));
}

/** Waits until storage holds work at this step. */
const expectStored = (page: Page, step: number) =>
  expect.poll(() => page.evaluate(storedSteps), { intervals: [50] }).toContain(step);

function storedSteps() {
  return new Promise<unknown[]>((resolve) => {
    const opening = indexedDB.open("quasipack");
    opening.onsuccess = () => {
      const all = opening.result.transaction("values").objectStore("values").getAll();
      all.onsuccess = () => resolve(all.result.map((value) => value.at?.step));
    };
  });
}

/** Too varied to compress into a link. */
const LARGE = `radius,x,y\n${Array.from({ length: 600 }, (_, item) => `${1 + Math.sin(item) ** 2},${5 * (item % 25)},${5 * Math.floor(item / 25) + Math.cos(item) / 9}\n`).join("")}`;

test("a run from another engine opens whole, and goes out as files and links", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWorkbench(page, links.foreignDigest);
  await expect(page.getByRole("alert")).toContainText(
    "step 3,000 is not as it was saved. It goes on from the stored layout",
  );
  await button(page, "Open the stored best").click();
  await expect(page.getByRole("alert")).toContainText("stored best layout");

  await button(page, "Share").click();
  await expect(page.getByRole("button", { name: /^\.pac/ })).toContainText(
    "Drops labels, masses, units and the gap",
  );
  const csv = await download(page, /^CSV/);
  expect(csv.name).toBe("cables-best.csv");
  expect(csv.bytes.toString()).toMatch(/^\uFEFFlabel.*电缆/s);
  const png = await download(page, /^PNG/);
  expect(Math.max(png.bytes.readUInt32BE(16), png.bytes.readUInt32BE(20))).toBe(3600);
  await page.keyboard.press("Escape");

  await openFile(page, "old.json", fixture("page-run-v1-foreign.json"));
  await expect(page.getByRole("alert")).toContainText("as it was saved. It goes on from the stored layout");
  await openFile(page, "new.json", fixture("page-run-v1.json").replace('"qpas"', '"unheard-of"'));
  await expect(page.getByRole("alert")).toContainText(
    /cannot replay.*unheard-of.*goes on from the stored layout/,
  );

  await page.goto("./#problem=1.1&step=2");
  await expectStep(page, 2);
  const there = await runState(page);
  const link = await copyLink(page, "this moment");
  await button(page, "Share").click();
  await page.getByRole("radio", { name: "Live" }).check();
  await expect(page.getByRole("dialog")).toContainText("Not certified");
  expect((await download(page, /^DXF/)).name).toBe("instance-1.1-step-2-not-certified.dxf");
  const saved = await download(page, /^Save the run/);

  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await openFile(page, saved.name, saved.bytes.toString());
  await expect.poll(() => runState(page)).toEqual(there);
  await expect(page.locator(".notice")).toBeHidden();
});

test("each tab gets its own work back, and the bare address the latest", { tag: "@slow" }, async ({
  page,
  context,
}) => {
  await openWorkbench(page);
  await openFile(page, "large.csv", LARGE);
  await expect(page).toHaveURL(/omitted=/);
  await step(page, 2);
  const first = await runState(page);
  await expectStored(page, 2);
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");

  const other = await context.newPage();
  await other.goto("./");
  await expect(other.locator(".notice")).toContainText("where you left off");
  await expect.poll(() => runState(other)).toEqual(first);
  await setSeed(other, "8");
  await step(other, 3);
  await expectStored(other, 3);
  const second = await runState(other);
  await other.close();

  await page.reload();
  await expect.poll(() => runState(page)).toEqual(first);
  expect(await page.evaluate(storedSteps)).toEqual(expect.arrayContaining([first.step, second.step]));
});

test("work that never finishes opening is left aside on the third try", { tag: "@slow" }, async ({
  page,
}) => {
  await openWorkbench(page);
  const run = JSON.parse(fixture("page-run-v1.json"));
  const problem = { kind: "instance", name: "discs-100" };
  const setup = asWritten({ problem, method: "fast", seed: "1", settings: {}, steps: "900000000" });
  await openFile(page, "long.json", JSON.stringify({ ...run, setup, step: 8e8 }));
  await expectStored(page, 8e8);
  for (let attempt = 0; attempt < 3; attempt++) {
    await expect(page.getByRole("progressbar", { name: "Replay" })).toBeVisible();
    await page.reload();
  }
  await expect(page.getByRole("alert")).toContainText("did not finish opening");
  await button(page, "Replay it").click();
  await button(page, "Cancel").click();
  await button(page, "Open the stored best").click();
  await expect(page.locator(".verdict")).toBeVisible();
});

test("without storage the page runs, and warns only of what a reload would lose", async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("blocked", "SecurityError");
    };
  });
  await openWorkbench(page);
  await setSeed(page, "8");
  await step(page, 2);
  const before = await runState(page);
  await page.reload();
  await expect.poll(() => runState(page)).toEqual(before);
  await expect(page.locator(".notice")).toBeHidden();

  await openFile(page, "large.csv", LARGE);
  await expect(page.getByRole("alert")).toContainText("A reload would lose it");
  await button(page, "Dismiss").click();
  await setSeed(page, "9");
  await step(page);
  await expect(page.locator(".notice")).toBeHidden();
});

test("Share calls a live layout certified only if its download is", async ({ page }) => {
  await openWorkbench(page, "v=1");
  for (const [name, x, standing, ending] of [
    ["apart.csv", 2, "Certified as it stands", /\d\.csv$/],
    ["close.csv", 0.5, "Not certified", /not-certified\.csv$/],
  ] as const) {
    await openFile(page, name, `radius,x,y\n1,${-x},0\n1,${x},0\n`);
    await expect(page.getByRole("button", { name: /^Problem/ })).toContainText(name);
    await button(page, "Share").click();
    await page.getByRole("radio", { name: "Live" }).check();
    await expect(page.locator(".share-standing")).toContainText(standing);
    expect((await download(page, /^CSV/)).name).toMatch(ending);
    await page.keyboard.press("Escape");
  }
});
