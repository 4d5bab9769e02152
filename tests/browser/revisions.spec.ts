import { expect } from "@playwright/test";
import released from "../fixtures/work-of-61b1805.json" with { type: "json" };
import { runState, test, workbench } from "./page";

const { moment, edited, talk, comparison, embed, storage } = released.fast;
const CHANGED = "The search has changed";

test("an old moment of the fast method opens on its layout, as work that a reload keeps", async ({
  page,
}) => {
  await page.goto(`./${moment}`);
  await expect(page.getByText(CHANGED)).toContainText("its stored layout");
  await expect(workbench(page)).toHaveAttribute("data-step", "1");
  const shown = await runState(page);
  await page.reload();
  await expect.poll(() => runState(page)).toEqual(shown);
  await expect(page.getByText(CHANGED)).toHaveCount(0);
});

test("old stored work opens from the bare address, on its layout", async ({ page }) => {
  await page.goto("./#view=learn&v=1");
  await page.evaluate(
    (values) =>
      new Promise((done) => {
        const opening = indexedDB.open("quasipack");
        opening.onupgradeneeded = () => opening.result.createObjectStore("values");
        opening.onsuccess = () => {
          const writing = opening.result.transaction("values", "readwrite");
          for (const [key, value] of Object.entries(values)) writing.objectStore("values").put(value, key);
          writing.oncomplete = () => done(true);
        };
      }),
    storage,
  );
  await page.goto("./");
  await expect(page.getByText(CHANGED)).toContainText("its stored layout");
});

test("an old link with edits runs anew, and its address gains a revision and a layout", async ({ page }) => {
  await page.goto(`./${edited}`);
  await expect(page.getByText(CHANGED)).toBeVisible();
  await expect(page).toHaveURL(/revision=\d+&seed=7&edits=40,drag.*&z=/, { timeout: 15_000 });
});

test("old talks, comparisons and embeds say that the search has changed", async ({ page }) => {
  for (const hash of [comparison, /src="(.*?)"/.exec(embed)?.[1]?.replaceAll("&amp;", "&"), talk]) {
    await page.goto("about:blank");
    await page.goto(`./${hash}`);
    await expect(page.getByText(CHANGED)).toBeVisible();
  }
  await expect(page.locator(".show")).toHaveAttribute("data-step", "0");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByText("Dragged")).toBeVisible();
});
