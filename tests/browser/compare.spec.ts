import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, drop, test, workbench } from "./page";

const { link } = JSON.parse(readFileSync("tests/fixtures/comparison-link-v1.json", "utf8"));

const lane = (page: Page, letter: string) => page.getByRole("region", { name: `Lane ${letter}` });
const study = (page: Page) => page.locator(".compare-study");
const expectWorkers = (page: Page, count: number) => expect.poll(() => page.workers().length).toBe(count);

/** A lane finishes the step in hand, which may take a few evaluations. */
async function expectWork(page: Page, work: number) {
  for (const letter of ["A", "B"]) {
    const beyond = async () => Number(await lane(page, letter).getAttribute("data-work")) - work;
    await expect.poll(async () => Math.floor((await beyond()) / 5)).toBe(0);
  }
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await page.emulateMedia({ reducedMotion: "reduce" });
});

test("a linked comparison moves as one, runs its seeds, and opens a lane in the workbench", {
  tag: "@slow",
}, async ({ page }) => {
  await page.goto(`./${link}`);
  await expectWork(page, 2500);
  await expect(lane(page, "C")).toContainText("TSH cannot keep a balance rule");
  const slider = page.getByRole("slider", { name: "Work done by each lane" });
  await slider.press("Home");
  await expectWork(page, 0);
  await expect(page.locator('.compare-plot path[d^="M0 "]')).toHaveCount(2);
  await page.getByRole("combobox", { name: "Pace" }).selectOption("quick");
  await button(page, "Play").click();
  await expect(page).toHaveURL(/&work=10000$/, { timeout: 30_000 });
  await expectWork(page, 10_000);
  await expect(page.locator('.compare-plot path[d*="V"]')).toHaveCount(2);

  await button(page, "Run 50 seeds").dblclick({ delay: 60 });
  await expect(study(page)).toHaveAttribute("data-state", "done", { timeout: 45_000 });
  await expect(study(page).getByRole("status")).toContainText("B does better than A");
  await expect(study(page).locator("circle")).toHaveCount(100);
  await expect(study(page).getByText(/\d+ of 50 succeed/)).toHaveCount(2);
  await expectWorkers(page, 4);

  await slider.press("PageDown");
  await expect(page).not.toHaveURL(/&work=10000$/);
  // The address can get there before the lanes do.
  await expectWork(page, Number(page.url().split("&work=")[1]));
  const [address, digest] = [page.url(), String(await lane(page, "B").getAttribute("data-digest"))];
  await lane(page, "B").getByRole("button", { name: "Open in the workbench" }).click();
  await expect(workbench(page)).toHaveAttribute("data-digest", digest);
  await expectWorkers(page, 1);
  await page.goBack();
  await expect(page).toHaveURL(address);
  await expect(lane(page, "B")).toHaveAttribute("data-digest", digest);
  await expect(study(page).locator("circle")).toHaveCount(100);
  await expect(study(page).getByRole("status")).toContainText("B does better than A");
});

test("lanes, a setting that they share and their study outlast the header's links and a reload", {
  tag: "@slow",
}, async ({ page }) => {
  await page.goto(
    "./#view=compare&v=1&problem=1.1&set.probe-steps=300&b.set.probe-steps=300&b.set.tabu-length=0&c.seed=2&c.set.probe-steps=300&d.seed=3&d.set.probe-steps=300&budget=1000&seeds=3",
  );
  await expect(study(page)).toContainText("Stopped after 3 of 50 seeds");
  await button(page, "Remove lane A").dblclick({ delay: 60 });
  await expect(page.locator(".lane")).toHaveCount(3);
  await page.goBack();
  await expect(page.locator(".lane")).toHaveCount(4);

  await page.getByRole("button", { name: /^Change lane B/ }).click();
  await lane(page, "B")
    .getByRole("button", { name: /^Method/ })
    .click();
  await lane(page, "B")
    .getByRole("button", { name: /^QPCFA/ })
    .click();
  await expect(page).toHaveURL(/b\.method=qpcfa.*b\.set\.probe-steps=300/);
  await page.keyboard.press("Escape");
  await button(page, "Run 50 seeds").click();
  await expect(study(page)).toHaveAttribute("data-state", "done");
  const [address, findings] = [page.url(), await study(page).innerText()];

  for (const name of ["Compare", "Workbench", "Compare", "Lessons"]) {
    await page.getByRole("link", { name, exact: true }).click();
    if (name === "Workbench") await expect(workbench(page)).toHaveAttribute("data-step", "0");
    if (name === "Compare") await expect(page).toHaveURL(address);
  }
  await page.reload();
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  await expect(page).toHaveURL(address);
  await expect(study(page)).toHaveText(findings, { useInnerText: true });
});

test("questions, lanes and problems change, and a cancelled study claims nothing", { tag: "@slow" }, async ({
  page,
}) => {
  await page.goto("./#view=compare&v=1&b.colour=red");
  await expect(page.getByRole("alert")).toContainText("could not be read at “b.colour”");
  await button(page, "Which method wins?").click();
  await button(page, "Remove lane C").click();
  await expect(page).toHaveURL(/b\.method=qpcfa&b\.seed=1&c\.method=fast&c\.revision=\d+&c\.seed=1&budget/);

  await page.getByRole("button", { name: /^Change lane B/ }).click();
  const tabu = page.getByRole("dialog", { name: "Change lane B" }).getByLabel("Tabu length");
  await tabu.fill("-1");
  await tabu.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Tabu length");
  await tabu.fill("0");
  await tabu.press("Enter");
  await expect(page).toHaveURL(/b\.set\.tabu-length=0/);
  await page.keyboard.press("Escape");

  await page.getByRole("combobox", { name: "Budget" }).selectOption("10000000");
  await expect(study(page)).toContainText("10,000,000");
  await button(page, "Run 50 seeds").click();
  await expectWorkers(page, 6);
  await button(page, "Cancel").click();
  await expect(study(page)).toContainText("There is no verdict");
  await expectWorkers(page, 4);

  await drop(page, "three.csv", "radius\n1\n2\n3");
  await page.getByRole("button", { name: /^Pack/ }).click();
  await expect(page.getByRole("button", { name: /^Problem 3 discs/ })).toBeVisible();
  await button(page, "中文").click();
  await expect(page.getByRole("region", { name: "B 组" })).toContainText("QPCFA · 无禁忌");
  await expect(button(page, "运行 50 个种子")).toBeEnabled();
});

test("each question whose settings we picked leads to the opposite verdict", { tag: "@slow" }, async ({
  page,
}) => {
  test.setTimeout(300_000);
  async function expectWinner(verdict: string) {
    await expect(study(page).getByRole("status")).toContainText("Before you conclude");
    await button(page, "Run 50 seeds").click();
    await expect(study(page)).toHaveAttribute("data-state", "done", { timeout: 120_000 });
    await expect(study(page).getByRole("status")).toContainText(
      new RegExp(`${verdict}.*holds only for this problem`),
    );
  }
  const caveat = page.locator(".compare-caveat");

  await page.goto("./#view=compare&v=1");
  await expect(caveat).toContainText("by trial");
  await expectWinner("A does better than B");
  await button(page, "Try other settings").click();
  await expectWinner("B does better than A");

  await button(page, "Does tabu help?").click();
  await expectWinner("B does better than A");
  await caveat.getByRole("link").click();
  await expect(caveat).toContainText("Tabu helps on lesson 6");
  await expectWinner("A does better than B");
});

test("a problem too large for the address outlasts a reload in Compare and in a talk", {
  tag: "@slow",
}, async ({ page }) => {
  const rows = Array.from(
    { length: 300 },
    (_, row) => `${1 + row / 300},${createHash("sha256").update(String(row)).digest("hex")}`,
  );
  await page.goto("./#view=compare&v=1");
  await expectWork(page, 0);
  await drop(page, "parts.csv", ["radius,label", ...rows].join("\n"));
  await page.getByRole("button", { name: /^Pack/ }).click();
  await expect(page).toHaveURL(/&omitted=/);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: "Compare", exact: true }).click();
  const problem = page.getByRole("button", { name: /^Problem 300 discs/ });
  await expect(problem).toBeVisible();
  await page.reload();
  await expect(problem).toBeVisible();

  await page.getByRole("link", { name: "Present" }).click();
  await expect(page.locator(".show")).toHaveAttribute("data-step", "0");
  await page.keyboard.press("m");
  await expect(page).toHaveURL(/&omitted=.*&mark=0/);
  await page.reload();
  await expect(page.locator(".show")).toContainText("Bookmark 1 of 1");
});
