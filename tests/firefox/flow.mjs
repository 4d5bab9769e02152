import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { downloaded, MAIN_FLOW, MAIN_LINK, mainFlow, press, stateOf } from "../flow/main.mjs";
import { driverOf, paintedShare, resultsDir, runToEnd, visit } from "./page.mjs";

/** @type {{ problem: string, method: string, seed: string, digest: string }[]} */
const digests = JSON.parse(readFileSync(new URL("../digests.json", import.meta.url), "utf8"));

visit(MAIN_FLOW, MAIN_LINK, (page) => mainFlow(driverOf(page)));

visit("a run plays, pauses and steps both ways", "v=1", async (page) => {
  await page.waitForSelector(".workbench[data-playing=true]:not([data-step='0'])");
  await press(page, "Pause");
  await press(page, "Restart");
  await page.waitForSelector(".workbench[data-step='0']");
  const start = await stateOf(page, "digest");
  await press(page, "Step");
  await page.waitForSelector(".workbench[data-step='1']");
  assert.notEqual(await stateOf(page, "digest"), start);
  await press(page, "Back");
  await page.waitForSelector(".workbench[data-step='0']");
  assert.equal(await stateOf(page, "digest"), start);
  assert.ok((await paintedShare(page)) > 0.2);
});

visit("a hidden tab goes on where it was", "problem=1.5&method=qpas", async (page) => {
  const step = async () => Number(await stateOf(page, "step"));
  await page.waitForSelector(".workbench[data-playing=true]:not([data-step='0'])");
  await page.browserContext().newPage();
  await page.waitForFunction(() => document.hidden, { polling: 100 });
  await sleep(3000);
  const left = await step();
  await page.bringToFront();
  await page.waitForSelector(`.workbench[data-playing=true]:not([data-step='${left}'])`);
  await press(page, "Pause");
  await page.waitForSelector(".workbench[data-playing=false]");
  assert.ok((await step()) > left && (await paintedShare(page)) > 0.2);
});

for (const { problem, method, seed, digest } of digests) {
  const link = `problem=${problem}&method=${method}&seed=${seed}`;
  visit(`${method} on ${problem} ends with the native digest`, link, async (page) => {
    await runToEnd(page);
    assert.equal(await stateOf(page, "digest"), digest);
  });
}

visit("a CSV file is opened, packed and exported", "v=1", async (page) => {
  const file = join(resultsDir, "parts.csv");
  writeFileSync(file, "label,radius\n轴,1\nwheel,2\n");
  await page.waitForSelector(".workbench[data-step]");
  await (await page.$("input[type=file]"))?.uploadFile(file);
  await press(page, "Pack these");
  await page.waitForSelector("::-p-text(parts.csv)");
  await runToEnd(page);
  await press(page, "Share");
  await press(page, "CSV");
  assert.match(
    await downloaded(resultsDir, /^parts-.*\.csv$/),
    /label,radius,mass,x,y\n轴,1\.0,.*\nwheel,2\.0,/,
  );
  await press(page, "PNG");
  assert.match(await downloaded(resultsDir, /^parts.*\.png$/, "latin1"), /^\x89PNG/);
  const box = await (await page.$(".popover:popover-open"))?.boundingBox();
  assert.ok(box && box.x > 0 && box.x + box.width < 1440 && box.y + box.height < 900);
});

visit("a lesson sets its formulas and runs its figure", "view=learn&v=1&lesson=energy", async (page) => {
  await page.waitForSelector("main canvas");
  const formula = await page.waitForSelector(".formula-block math");
  await formula?.scrollIntoView();
  assert.ok(((await formula?.boundingBox())?.height ?? 0) > 16);
  assert.equal(await page.$("merror"), null);
});

visit("the page turns Chinese and keeps its run", "problem=1.1&method=qpcfa&steps=500", async (page) => {
  await runToEnd(page);
  const digest = await stateOf(page, "digest");
  await press(page, "中文");
  await page.waitForSelector("html[lang^=zh]");
  await press(page, "算法");
  await page.waitForSelector(".popover:popover-open");
  assert.equal(await stateOf(page, "digest"), digest);
});

visit("spheres are drawn", "problem=spheres-20&method=tsh&radius=3.3", async (page) => {
  await page.waitForSelector(".workbench[data-step]:not([data-step='0']) canvas[data-renderer]");
  await press(page, "Pause");
  assert.ok((await paintedShare(page)) > 0.2);
});

visit("a crowd is drawn", "radii=1x1500,2x400,6x20&method=fast&steps=60", async (page) => {
  await runToEnd(page);
  assert.ok((await paintedShare(page)) > 0.2);
});
