/** A tab holds a lock on the work that it writes, which the browser lets go when the tab closes or crashes. */

const lockName = (id: string) => `quasipack/${id}`;

/** Returns the way to let go, or undefined if another tab may be writing this work. */
export function claim(id: string): Promise<(() => void) | undefined> {
  return new Promise((answer) => {
    const hold = (lock: Lock | null) =>
      lock ? new Promise<void>((release) => answer(release)) : answer(undefined);
    // There are no locks over plain HTTP, and none where storage is blocked.
    if (!navigator.locks) answer(undefined);
    else navigator.locks.request(lockName(id), { ifAvailable: true }, hold).catch(() => answer(undefined));
  });
}

export async function unclaimed(ids: string[]): Promise<string[]> {
  const { held = [] } = (await globalThis.navigator?.locks?.query().catch(() => undefined)) ?? {};
  return ids.filter((id) => !held.some(({ name }) => name === lockName(id)));
}
