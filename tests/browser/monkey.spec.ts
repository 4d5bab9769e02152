import { writeFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { build } from "vite";
import { DEFAULT_SETUP, writeLink } from "../../www/link/link";
import { Dice } from "./monkey/dice";
import { judge, judgeRecall, runOf } from "./monkey/judge";
import type { Sight } from "./monkey/rest";
import { test } from "./page";

const SEED = Number(process.env.QUASIPACK_SEED || 1);
const ACTIONS = Number(process.env.QUASIPACK_ACTIONS || 300);
/** Between two rests. Half way, the window is disturbed. */
const ROUND = 50;

/** What only the browser can do to a page. */
const DISTURBANCES: Record<string, (page: Page) => Promise<unknown>> = {
  desktop: (page) => resize(page, 1440, 900),
  projector: (page) => resize(page, 1280, 720),
  tablet: (page) => resize(page, 820, 1100),
  phone: (page) => resize(page, 390, 844),
  "dark and still": (page) => page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" }),
  "light and moving": (page) => page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" }),
  reload: (page) => page.reload(),
};

test.use({ acceptDownloads: false, permissions: ["clipboard-read", "clipboard-write"] });

test(`${ACTIONS} random actions from seed ${SEED} leave no error, hang or stale frame, and lose no work`, {
  tag: "@slow",
}, async ({ page, consoleErrors }) => {
  test.setTimeout(60_000 + 700 * ACTIONS);
  const dice = new Dice(SEED);
  const log: string[] = [];
  page.on("console", (message) => message.type() === "debug" && log.push(message.text()));
  await page.addInitScript(await bundle("tests/browser/monkey/inside.ts"));
  // The test site is built without the single file, which Share offers.
  await page.route("**/quasipack.html", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./");

  const act = () =>
    page.evaluate(({ seed, count }) => window.monkey.act(seed, count), {
      seed: 2 ** 32 * dice.share(),
      count: ROUND / 2,
    });

  /** The work of the last rest must still be within reach, after a reload too. Undo then returns from it. */
  async function recall(before: Sight) {
    if (runOf(before) === writeLink(DEFAULT_SETUP) && before.furthest === 0) return;
    await page.reload();
    const now = await page.evaluate(() => window.monkey.comeToRest(true));
    if (runOf(now) === runOf(before) && now.furthest >= before.furthest) return;
    log.push(`recall ${before.hash}`);
    const { found, undone } = await page.evaluate((run) => window.monkey.findAgain(run), runOf(before));
    judgeRecall(before, found);
    judgeRecall(now, undone);
  }

  let last: Sight | undefined;
  try {
    for (let done = 0; done < ACTIONS; done += ROUND) {
      await act();
      const disturbance = dice.pick(Object.keys(DISTURBANCES)) ?? "";
      log.push(disturbance);
      await DISTURBANCES[disturbance]?.(page);
      await act();
      const sight = await page.evaluate(() => window.monkey.comeToRest());
      log.push(`rest after ${done + ROUND} actions, at step ${sight.step} of ${sight.hash}`);
      expect(consoleErrors).toEqual([]);
      judge(sight);
      if (last) await recall(last);
      last = sight;
    }
  } finally {
    writeFileSync(test.info().outputPath("actions.txt"), log.join("\n"));
  }
});

async function resize(page: Page, width: number, height: number): Promise<void> {
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await page.setViewportSize({ width, height });
}

async function bundle(entry: string): Promise<string> {
  const lib = { entry, name: "inside", formats: ["iife" as const] };
  const built = await build({
    configFile: false,
    logLevel: "warn",
    build: { lib, write: false, minify: false },
  });
  const [first] = [built].flat();
  return first && "output" in first ? first.output[0].code : "";
}
