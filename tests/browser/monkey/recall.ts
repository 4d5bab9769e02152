/** Goes back to earlier work as a user would, and returns from it. */

import { click, press, usable } from "./controls";
import { comeToRest, type Sight, until } from "./rest";

export async function findAgain(address: string): Promise<{ found: Sight; undone: Sight }> {
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  const rows = () => [...document.querySelectorAll<HTMLAnchorElement>(".recent a")];
  for (const opener of ["header button[popovertarget]", ".recent-button"])
    usable(opener).slice(0, 1).forEach(click);
  await until("Recent to open", () => find(".recent") !== null);
  for (const fold of document.querySelectorAll(".recent details")) fold.setAttribute("open", "");
  const row = rows().find(({ hash }) => hash === address);
  if (!row) throw new Error(`Recent lacks ${address}, and has ${rows().map(({ hash }) => hash)}`);
  row.click();
  await until("Recent to close", () => find(".recent") === null);
  const found = await comeToRest(true);
  press(document.body, "z", { ctrlKey: true });
  return { found, undone: await comeToRest(true) };
}
