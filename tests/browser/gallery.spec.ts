import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import type { Exhibit } from "../../www/gallery/exhibits";
import { button, openPicker, openWorkbench, test } from "./page";

const readExhibit = (name: string): Exhibit => JSON.parse(readFileSync(`gallery/${name}`, "utf8"));

test("the gallery shows every layout, rounds up, and replays one", async ({ page }) => {
  const { radius, command, items, seed, steps } = readExhibit("1.1.json");
  await openWorkbench(page);
  await openPicker(page, "Problem");
  await button(page, "Gallery of our best layouts").click();
  const cards = page.getByRole("dialog", { name: "Our best layouts" }).getByRole("listitem");
  await expect(cards).toHaveCount(readdirSync("gallery").filter((name) => name.endsWith(".json")).length);

  const card = cards.filter({ hasText: "(1.1)" });
  await expect(card).toContainText(command);
  await expect(card.getByRole("img").locator("circle")).toHaveCount(items.length + 1);
  const shown = await card.getByRole("definition").first().innerText();
  expect(Number(shown)).toBeGreaterThanOrEqual(radius);

  await card.getByRole("link", { name: "Replay" }).click();
  await expect(page).toHaveURL(
    new RegExp(`problem=1.1&method=fast&revision=\\d+&seed=${seed}&steps=${steps}$`),
  );
  await expect(page.locator(".result-radius")).toContainText(shown, { timeout: 45_000 });
});
