/** Stores a table that was edited but not packed. Each tab has its own. */

import type { Signal } from "@preact/signals";
import type { Draft } from "../../files/draft";
import type { Store } from "../storage";
import { claim, unclaimed } from "./claim";

const VERSION = 1;
const PREFIX = "table/";

/** Takes over a table that no open tab has, and then stores every change. */
export async function keepUnfinished(unfinished: Signal<Draft | undefined>, store: Store): Promise<void> {
  const left = await findLeft(store);
  const taken = unfinished.value ? undefined : left;
  const key = taken?.key ?? PREFIX + crypto.getRandomValues(new BigUint64Array(1)).join();
  unfinished.value ??= taken?.draft;
  await claim(key);

  let stored = taken?.draft;
  let saving = Promise.resolve();
  // Changes that pile up behind a slow save are saved as one.
  async function save() {
    if (stored === unfinished.peek()) return;
    stored = unfinished.peek();
    await (stored ? store.set({ [key]: toStored(stored) }) : store.remove([key]));
  }
  unfinished.subscribe(() => {
    saving = saving.then(save);
  });
}

async function findLeft(store: Store) {
  const keys = (await store.keys()).filter((key) => key.startsWith(PREFIX));
  for (const key of await unclaimed(keys)) {
    const draft = fromStored(await store.get(key));
    if (draft) return { key, draft };
  }
  return undefined;
}

export function toStored({ name, table, choices, doubt }: Draft): unknown {
  return { version: VERSION, name, table, choices, doubt };
}

/** Undefined for anything that this version did not write. */
export function fromStored(value: unknown): Draft | undefined {
  const { version, name, table, choices, doubt } = Object(value);
  const whole = version === VERSION && Array.isArray(table?.columns) && Array.isArray(table.rows);
  return whole ? { name: String(name), table, choices: { ...choices }, doubt, edited: true } : undefined;
}
