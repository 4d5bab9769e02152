/** What a show asks of the screen. A browser may refuse any of it, and the show goes on. */

import { type ReadonlySignal, useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";

/** In milliseconds. The first wait is longer, so that the hint of the keys can be read. */
const IDLE_AFTER = { first: 8000, later: 3000 };

const ignore = () => undefined;

export function leaveFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(ignore);
}

export function toggleFullScreen(): void {
  if (document.fullscreenElement) leaveFullScreen();
  else if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(ignore);
}

/** Keeps the screen awake while mounted. The lock lapses whenever the page is hidden. */
export function useWakeLock(): void {
  useEffect(() => {
    const mounted = new AbortController();
    const { signal } = mounted;
    async function hold() {
      const lock = document.hidden ? undefined : await navigator.wakeLock?.request("screen").catch(ignore);
      const release = () => lock?.release().catch(ignore);
      if (signal.aborted) void release();
      else signal.addEventListener("abort", release);
    }
    document.addEventListener("visibilitychange", hold, { signal });
    void hold();
    return () => mounted.abort();
  }, []);
}

/** Whether the pointer has rested and the focus has not moved for a while. A clicker's keys do not end it. */
export function useIdle(): ReadonlySignal<boolean> {
  const idle = useSignal(false);
  useEffect(() => {
    const mounted = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function wake(wait: number) {
      idle.value = false;
      clearTimeout(timer);
      timer = setTimeout(() => (idle.value = true), wait);
    }
    for (const type of ["pointermove", "pointerdown", "focusin", "input"])
      addEventListener(type, () => wake(IDLE_AFTER.later), { signal: mounted.signal });
    wake(IDLE_AFTER.first);
    return () => {
      mounted.abort();
      clearTimeout(timer);
    };
  }, [idle]);
  return idle;
}
