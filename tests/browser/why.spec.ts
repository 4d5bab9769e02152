import { expect, type Page } from "@playwright/test";
import {
  advance,
  button,
  copyLink,
  drop,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  setPace,
  test,
  workbench,
} from "./page";

const verdict = (page: Page) => page.getByRole("status", { name: "Diagnosis" });
const panel = (page: Page) => page.getByRole("tabpanel");
const waysOut = (page: Page) => page.getByRole("list", { name: "Ways out" }).getByRole("listitem");

test("each example is stuck for its own reason, and a way out leads to a certified layout", {
  tag: "@slow",
}, async ({ page }) => {
  await openWorkbench(page);
  await (await openPicker(page, "Problem")).getByRole("button", { name: /^17 unequal discs/ }).click();
  await expect(verdict(page)).toContainText(/Stuck under QPAS’s forces.*removes a further [\d.]+%/);

  await panel(page)
    .getByRole("button", { name: /^Heavy and light/ })
    .click();
  await expect(verdict(page)).toContainText("Jammed only by balance.");
  await expect(panel(page).getByRole("definition")).toContainText([/^3\.4(0{4}\d+)?$/, /^3(\.0{5}\d+)?$/]);

  await panel(page)
    .getByRole("button", { name: /^Three in a row/ })
    .click();
  await expect(verdict(page)).toContainText("Poised.");
  await expect(page.getByRole("region", { name: "Force chains" })).toContainText(/wall(123|321)wallStraight/);
  await waysOut(page).first().hover();
  await expect(waysOut(page).first()).toHaveAttribute("data-shown", "true");
  await waysOut(page).first().getByRole("button").click();
  await button(page, "Play on to certify it").click();
  await expect(workbench(page)).toHaveAttribute("data-phase", "done");
  await expect(verdict(page)).toContainText("Valid.");
});

test("a file's layout opens with its verdict, and can be asked about any container", async ({ page }) => {
  await openWorkbench(page);
  const buffer = Buffer.from("label,radius,x,y\n<b>big</b>,5,-4,0\nsmall,4,4.99999,0");
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open").click();
  await (await chooser).setFiles({ name: "<i>mine.csv", mimeType: "text/csv", buffer });
  await expect(button(page, "Problem 2 discs (<i>mine.csv)")).toBeVisible();
  await expect(page.getByRole("group", { name: "The certifier’s verdict" })).toContainText(
    "Not valid as it stands",
  );

  await button(page, "Why is it stuck?").click();
  await expect(panel(page)).toContainText("Discs <b>big</b> and small overlap by 1e-5.");
  await panel(page).getByRole("textbox", { name: "Radius" }).fill("8");
  await button(page, "Diagnose").click();
  await expect(verdict(page)).toContainText(/Impossible.*radius 8\. Discs .* need radius 9\./);
});

test("a dropped trace can be stepped and diagnosed, but not changed", async ({ page }) => {
  await openWorkbench(page);
  const frames = [
    {
      container: 2.5,
      radii: [1, 1, 1],
      centres: [
        [-1, 0.5],
        [0, 0],
        [1, 0],
      ],
    },
    {
      centres: [
        [-1.75, 0],
        [0, 0],
        [1.75, 0],
      ],
    },
  ];
  await drop(page, "solver.jsonl", frames.map((frame) => JSON.stringify(frame)).join("\n"));
  await expect(workbench(page)).toHaveAttribute("data-phase", "traced");
  await openTab(page, "Why stuck");
  await expect(verdict(page)).toContainText("Still sliding.");
  await button(page, "Step").click();
  await expect(verdict(page)).toContainText("Poised.");
  await expect(waysOut(page).first()).toContainText("Everything fits");
  await expect(waysOut(page).getByRole("button")).toHaveCount(0);
});

test("the whole job: from a break on stuck to a link that opens the certified layout", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWorkbench(page, "radii=1,2,3,4,5,6&radius=11.2");
  await page.getByRole("button", { name: /^Break when/ }).click();
  await page.getByRole("checkbox", { name: "A layout gets stuck" }).check();
  await page.keyboard.press("Escape");
  await setPace(page, "flat-out");
  await button(page, "Play").click();
  await expect(page.getByText("Stopped: the layout is stuck")).toBeVisible();
  await advance(page, () => button(page, "Back").click());

  await openTab(page, "Inspect");
  await page.getByRole("grid").press("Home");
  await expect(page.locator(".inspected")).toContainText(/rank \d of 6/);

  await openTab(page, "Why stuck");
  await expect(waysOut(page).first()).toContainText("Everything fits");
  await waysOut(page).first().getByRole("button").click();
  await button(page, "Play on to certify it").click();
  await expect(workbench(page)).toHaveAttribute("data-phase", "done");
  await openTab(page, "Explain");
  await expect(page.locator(".narration-sentence")).toContainText("this layout is certified");

  const solved = await runState(page);
  const link = await copyLink(page, "this moment");
  const other = await context.newPage();
  await other.goto(link);
  await expect.poll(() => runState(other)).toEqual(solved);
});

test("a problem past the diagnosis's limit is told so", async ({ page }) => {
  await openWorkbench(page, "problem=discs-10000");
  await openTab(page, "Why stuck");
  await expect(verdict(page)).toHaveText("This problem is too large to diagnose. The limit is 2,000 items.");
});
