import { useEffect, useState } from "preact/hooks";

/** Safari deletes a site's storage after seven days without a visit, unless it has agreed to keep it. */
export async function askToPersist(): Promise<void> {
  // Firefox would put the question to the user, and deletes nothing unless the disk is full.
  if (!navigator.userAgent.includes("Firefox/")) await navigator.storage?.persist?.().catch(() => false);
}

/** Whether the browser has agreed to keep our storage. */
export function usePersisted(): boolean {
  const [persisted, setPersisted] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersisted, () => {}), []);
  return persisted;
}
