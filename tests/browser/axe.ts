import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";

/** Which of the accessibility rules, or of only these, a part of the page breaks, each with the element at fault. */
export async function axeFindings(page: Page, selector: string, only?: string[]): Promise<string[]> {
  const axe = new AxeBuilder({ page }).setLegacyMode().include(selector);
  // Our fragments hold runs. Axe takes such a link, scrolled out of sight, for a skip link without a target.
  const { violations } = await (only ? axe.withRules(only) : axe.disableRules("skip-link")).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
