import { expect, type Page } from "@playwright/test";
import type { Frame } from "#wasm/quasipack.js";
import { count } from "../../www/i18n/numbers";
import { writeEdits } from "../../www/link/editsText";
import { startRun } from "../unit/engine";
import {
  advance,
  button,
  copyLink,
  next,
  openPicker,
  openTab,
  openWorkbench,
  runState,
  setPace,
  test,
  unfold,
  workbench,
} from "./page";

const playhead = (page: Page) => page.getByRole("slider", { name: "Playhead" });

const expectStep = (page: Page, step: number) =>
  expect(workbench(page)).toHaveAttribute("data-step", String(step));

async function openAt(page: Page, step: number, hash = "v=1") {
  await page.goto("about:blank");
  await page.goto(`./#${hash}&step=${step}`);
  await expectStep(page, step);
}

async function openBreaks(page: Page) {
  await page.getByRole("button", { name: /^Break when/ }).click();
  return page.getByRole("dialog", { name: "Break when…" });
}

/** A run taken a step at a time with no breakpoint and no seek. */
function plainRun(...setup: Parameters<typeof startRun>) {
  const run = startRun(...setup);
  return (wanted: (frame: Frame, before: Frame) => boolean): Frame => {
    for (let before = run.snapshot().frame; !before.end; ) {
      run.advance({ steps: 1, until: [], milliseconds: Infinity });
      const { frame } = run.snapshot();
      if (wanted(frame, before)) return frame;
      before = frame;
    }
    throw new Error("the run ended first");
  };
}

test("a link opens on its step, and back then forward gives the same bits", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openAt(page, 300);
  const there = await runState(page);
  expect(there).toMatchObject({
    digest: plainRun("qpas", "2.4")(({ step }) => step === 300).digest,
    playing: false,
  });

  await button(page, "Back").click();
  await page.keyboard.press("b");
  await expectStep(page, 298);
  await expect(page).not.toHaveURL(/step=/);
  expect(await copyLink(page, "this moment")).toContain("&step=298&digest=");

  const box = await playhead(page).boundingBox();
  if (!box) throw new Error("the slider has no place");
  await page.mouse.move(box.x + 0.9 * box.width, box.y + 10);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.5 * box.width, box.y + 10, { steps: 4 });
  await page.mouse.up();
  await expectStep(page, 150);
  await playhead(page).press("ArrowRight");
  await expectStep(page, 151);
  await playhead(page).press("End");
  await expect.poll(() => runState(page)).toEqual(there);
});

const happens = (kind: string) => (frame: Frame) => frame.events.some((event) => event.kind === kind);

test("each kind of breakpoint stops on its exact step, flat out", { tag: "@slow" }, async ({ page }) => {
  await openWorkbench(page, "problem=discs-3&method=tsh&set.attempts=1&set.probe-steps=2000");
  await setPace(page, "flat-out");
  const walk = plainRun("tsh", "discs-3", { settings: { attempts: "1", "probe-steps": "2000" } });
  const cases: [label: string, said: string, Parameters<typeof walk>[0], value?: string][] = [
    ["The phase changes", "phase changed", (frame, before) => frame.phase !== before.phase],
    ["The run reaches step", "at step 4", ({ step }) => step === 4, "4"],
    [
      "The energy falls below",
      "below 0.001",
      (now, then) => now.scene.energy < 1e-3 && then.scene.energy >= 1e-3,
      "1e-3",
    ],
    ["A new best is found", "new best", happens("newBest")],
    [
      "A layout gets stuck",
      "stuck",
      ({ events }) => events.some((event) => "reason" in event && event.reason === "stuck"),
    ],
    ["Any disc jumps", "a disc jumped", happens("jumped")],
    ["A disc becomes tabu", "tabu", happens("tabu")],
    [
      "This disc jumps",
      "disc 2 jumped",
      ({ events }) => events.some((event) => "jump" in event && event.jump.first.item === 2),
      "2",
    ],
    ["A probe ends", "probe ended", happens("probeEnded")],
  ];
  async function expectStop(said: string, { step, digest }: Frame) {
    await button(page, "Play").press("Enter");
    await expect(page.locator(".broke-at")).toContainText(said);
    expect(await runState(page)).toMatchObject({ step, digest, playing: false });
  }

  let breaks = await openBreaks(page);
  for (const [label, said, wanted, value] of cases) {
    if (value) await breaks.locator(".breaks-value", { hasText: label }).getByRole("textbox").fill(value);
    await breaks.getByLabel(label).press("Space");
    await expectStop(said, walk(wanted));
    breaks = await openBreaks(page);
    await breaks.getByLabel(label).press("Space");
  }
  await page.keyboard.press("Escape");
  await page.locator(".pseudocode li").nth(1).click();
  await expectStop(
    "line 2",
    walk((frame, before) => frame.line === 2 && before.line !== 2),
  );
});

test("a bad breakpoint is refused by name", async ({ page }) => {
  await openWorkbench(page);
  const breaks = await openBreaks(page);
  for (const [name, text] of Object.entries({ Disc: "99", Energy: "-1", Step: "2.5" })) {
    await breaks.getByRole("textbox", { name }).fill(text);
    await page.keyboard.press("Enter");
  }
  await breaks.getByLabel("The run reaches step").click();
  await expect(breaks.getByRole("alert")).toHaveText([/^The disc /, /^The energy /, /^The step /]);
  await expect(breaks.getByRole("checkbox", { checked: true })).toHaveCount(0);
});

test("a mark, a probe, a listed jump and a candidate each lead to their step", async ({ page }) => {
  await openWorkbench(page, "radii=1x7&radius=2.9");
  await next(page, "jump");
  const jump = await runState(page);
  await playhead(page).press("PageDown");
  await expect(page.locator(".position")).toContainText("round 1");
  await advance(page, () => button(page, "Go to layout 1").click());
  await expect(page.locator(".candidate")).toHaveCount(1);
  await page.getByRole("button", { name: /^Go to probe 1/ }).click();
  await expectStep(page, 1);

  for (const name of ["Go to the next event", "Go to the next jump"]) {
    await playhead(page).press("Home");
    await expectStep(page, 0);
    const row = button(page, name);
    await row.click({ position: { x: ((await row.boundingBox())?.width ?? 0) - 1, y: 5 } });
    await expect.poll(() => runState(page)).toEqual(jump);
    await unfold(page, "Events");
  }
  await playhead(page).press("PageUp");
  await openTab(page, "Events");
  await button(page, `Go to the jump at step ${count(jump.step)}`).click();
  await expect.poll(() => runState(page)).toEqual(jump);
  await button(page, "Go to the next probe").click();
  await expectStep(page, 1);
});

test("the timeline zooms to single steps, pans, and loops what is in sight", async ({ page }) => {
  await openAt(page, 20_000);
  const scale = page.locator(".timeline-range");
  await expect(playhead(page)).toHaveAttribute("aria-valuemax", "20000");
  await playhead(page).hover();
  await page.mouse.wheel(0, -150);
  await expect(scale).toHaveText(/^steps [45],\d+ to 1[45],\d+$/);
  await playhead(page).press("End");
  await playhead(page).press("0");
  for (let presses = 0; presses < 11; presses++) await page.keyboard.press("+");
  await expect(scale).toHaveText("steps 19,990 to 20,000");
  await expect(page.locator(".timeline-chart")).toHaveAttribute("data-stride", "1");
  await button(page, "Show earlier steps").click();
  await expect(scale).toHaveText("steps 19,985 to 19,995");
  await playhead(page).click();
  await expectStep(page, 19_990);

  await button(page, "Loop").click();
  await setPace(page, "100");
  await button(page, "Play").click();
  const steps = await workbench(page).evaluate(async ({ dataset }) => {
    const seen: number[] = [];
    const returns = () => seen.filter((step, index) => step < (seen[index - 1] ?? 0)).length;
    while (returns() < 2) {
      await new Promise(requestAnimationFrame);
      seen.push(Number(dataset.step));
    }
    return seen;
  });
  expect(steps.filter((step) => step < 19_985 || step > 19_995)).toEqual([]);
});

test("a long replay shows its progress, and can be cancelled", async ({ page }) => {
  await page.goto("./#problem=discs-100&method=fast&steps=900000000&step=800000000");
  await expect(page.getByRole("progressbar", { name: "Replay" })).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar", { name: "Replay" })).toBeHidden();
  await expect(button(page, "Play")).toBeVisible();
});

test("the address follows undo and redo, and another seed, method or problem drops a swap", async ({
  page,
}) => {
  const edits = writeEdits([{ step: 10, changes: [{ kind: "swap", first: 1, second: 9 }] }]);
  await openAt(page, 11, `edits=${edits}`);
  await expect(page.locator(".narration-sentence")).toContainText("Edited.");
  await button(page, "Undo").click();
  await expect(page).not.toHaveURL(/edits=/);
  await button(page, "Redo").click();
  await expect(page).toHaveURL(new RegExp(`&edits=${edits}$`));
  const choose = async (picker: string, name: RegExp) =>
    (await openPicker(page, picker)).getByRole("button", { name }).click();
  const changes = [
    () => button(page, "Draw a fresh seed").click(),
    () => choose("Method", /^QPCFA/),
    () => choose("Problem", /^2\.3/),
  ];
  for (const change of changes) {
    await change();
    await expect(page).not.toHaveURL(/edits=/);
    await page.goBack();
    await expect(page.locator(".timeline-edits path")).toHaveAttribute("d", /^M/);
  }
});

test("a trace opens with its whole timeline, and nothing of a method", async ({ page }) => {
  const frames = [0, 0.25, 0.5].map((x) =>
    JSON.stringify({
      container: 2,
      radii: [1, 1],
      centres: [
        [-1, 0],
        [x, 0],
      ],
    }),
  );
  await openAt(page, 1, String(new URLSearchParams({ file: "mine.jsonl", text: frames.join("\n") })));
  await expect(playhead(page)).toHaveAttribute("aria-valuemax", "2");
  await expect(page.locator(".narration-sentence")).toContainText(/At step 1 its energy.* is 0\.563/);
  await expect(page.locator(".pseudocode, .bisection, .race-offer, .timeline-track")).toHaveCount(0);
});
