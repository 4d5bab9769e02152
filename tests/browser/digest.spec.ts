import { expect, type Page } from "@playwright/test";
import cases from "../digests.json" with { type: "json" };
import { button, openWorkbench, runState, runToEnd, setPace, test, workbench } from "./page";

for (const [index, { problem, method, seed, digest }] of cases.entries()) {
  const tag = index > 0 ? "@slow" : [];
  test(`${method} on ${problem} with seed ${seed} ends with the native digest`, { tag }, async ({ page }) => {
    await openWorkbench(page, `problem=${problem}&method=${method}&seed=${seed}`);
    await runToEnd(page);
    expect((await runState(page)).digest).toBe(digest);
  });
}

/** Plays from the start until `steps` have passed, and gives the digest of each step that was shown. */
async function digestsShown(page: Page, pace: string, steps: number): Promise<Map<number, string>> {
  await openWorkbench(page, "problem=2.4");
  await setPace(page, pace);
  const shown = await workbench(page).evaluateHandle((element) => {
    const pairs: [number, string][] = [];
    const record = () => pairs.push([Number(element.dataset.step), String(element.dataset.digest)]);
    new MutationObserver(record).observe(element, { attributeFilter: ["data-step"] });
    return pairs;
  });
  await button(page, "Play").click();
  await expect.poll(async () => (await runState(page)).step).toBeGreaterThanOrEqual(steps);
  return new Map(await shown.jsonValue());
}

/** The digests at these steps, which rise, when the run is taken one step at a time. */
async function digestsStepByStep(page: Page, steps: number[]): Promise<Map<number, string>> {
  await openWorkbench(page, "problem=2.4");
  const pairs = await button(page, "Step").evaluate(async (stepButton: HTMLElement, steps) => {
    const element = stepButton.closest(".workbench") as HTMLElement;
    const pairs: [number, string][] = [];
    for (const wanted of steps) {
      while (Number(element.dataset.step) < wanted) {
        await new Promise<void>((moved) => {
          const observer = new MutationObserver(() => {
            observer.disconnect();
            moved();
          });
          observer.observe(element, { attributeFilter: ["data-step"] });
          stepButton.click();
        });
      }
      pairs.push([wanted, String(element.dataset.digest)]);
    }
    return pairs;
  }, steps);
  return new Map(pairs);
}

for (const [pace, steps] of [
  ["guided", 3],
  ["1000", 150],
] as const) {
  test(`the ${pace} pace shows the digests that single steps give`, async ({ page }) => {
    const shown = await digestsShown(page, pace, steps);
    const early = new Map([...shown].filter(([step]) => step <= steps));
    expect(new Set(early.values()).size).toBeGreaterThan(1);
    expect(await digestsStepByStep(page, [...early.keys()])).toEqual(early);
  });
}
