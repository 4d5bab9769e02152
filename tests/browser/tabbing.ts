import type { Page } from "@playwright/test";

/** More than any view has, so reaching it means a trap. */
const MOST_STOPS = 400;
/** Waiting for each press in turn would take most of the time. */
const AT_ONCE = 10;

/** Goes once round the page with Tab. Returns each control that it misses, or where the focus cannot be seen. */
export async function tabbingFindings(page: Page): Promise<string[]> {
  const round = await page.evaluateHandle(watchRound);
  for (let stops = 0; stops < MOST_STOPS; stops += AT_ONCE) {
    await Promise.all(Array.from({ length: AT_ONCE }, () => page.keyboard.down("Tab")));
    await page.keyboard.up("Tab");
    const findings = await round.evaluate((report) => report());
    if (findings) return findings;
  }
  return ["Tab never comes round"];
}

/** Runs in the page, and looks at each stop as Tab leaves it. Its report is undefined until the round is complete. */
function watchRound(): () => string[] | undefined {
  const seen = new Set<Element>();
  const findings: string[] = [];
  const report = (fault: string, control: Element) =>
    findings.push(`${fault}: ${control.outerHTML.slice(0, 120)}`);
  let [presses, isComplete] = [0, false];

  // Past the page's end the focus would visit the browser, and come back when it pleases.
  const scope = document.querySelector("dialog:modal") ?? document.body;
  const createEnd = () => Object.assign(document.createElement("span"), { tabIndex: 0 });
  const [start, end] = [createEnd(), createEnd()];
  start.style.position = end.style.position = "fixed";
  scope.prepend(start);
  scope.append(end);
  end.addEventListener("focus", () => start.focus());

  function hasRing(stop: Element): boolean {
    const wrappers = [stop, stop.parentElement, stop.parentElement?.parentElement];
    const styles = [
      getComputedStyle(stop, "::after"),
      ...wrappers.map((part) => part && getComputedStyle(part)),
    ];
    return styles.some((style) => style && style.outlineStyle !== "none");
  }

  function isInSight(stop: Element): boolean {
    const { left, top, width, height } = stop.getBoundingClientRect();
    return [0.05, 0.25, 0.5, 0.75, 0.95].some((share) => {
      const topmost = document.elementFromPoint(left + share * width, top + share * height);
      return topmost && (stop.parentElement?.contains(topmost) || topmost.contains(stop));
    });
  }

  function inspect(event: KeyboardEvent) {
    const stop = document.activeElement;
    if (presses++ === 0 || !stop || stop === document.body || stop === start) return;
    isComplete ||= seen.has(stop);
    if (isComplete) return event.preventDefault();
    seen.add(stop);
    if (!hasRing(stop)) report("no focus ring", stop);
    if (!isInSight(stop)) report("out of sight", stop);
  }

  // Arrows, not Tab, move among radio buttons.
  const isDue = (control: HTMLElement) =>
    control.tabIndex >= 0 &&
    control.checkVisibility({ visibilityProperty: true }) &&
    !control.matches(":disabled, [type=radio]:not(:checked)");

  addEventListener("keydown", inspect, true);
  return () => {
    if (!isComplete) return undefined;
    removeEventListener("keydown", inspect, true);
    start.remove();
    end.remove();
    for (const control of scope.querySelectorAll<HTMLElement>(
      "a[href], button, input, select, textarea, [tabindex]",
    ))
      if (isDue(control) && !seen.has(control)) report("missed", control);
    return findings;
  };
}
