import { expect } from "@playwright/test";
import links from "../fixtures/links-v2.json" with { type: "json" };
import { button, openWorkbench, test } from "./page";

test("pins that edits made go along to Compare, and back", async ({ page }) => {
  await openWorkbench(page, links.pinEdits);
  await page.getByRole("link", { name: "Compare" }).click();
  await button(page, "Open in the workbench").first().click();
  // Without its edits, only a file's pins make it a link of version 2.
  await expect(page).toHaveURL(/#v=2&z=/);
  await expect(page.getByRole("button", { name: /^Problem / })).toContainText("items-edited");
});

test("a link that asks a paper's method for a box offers the fast one", async ({ page }) => {
  await page.goto("./#radii=1x5&box=5x5&method=qpas");
  await button(page, "Use Fast").click();
  await expect(page).toHaveURL(/#v=2&method=fast&revision=\d+&seed=1&radii=1x5&box=5x5$/);
});
