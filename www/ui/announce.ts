import { effect, untracked } from "@preact/signals";

/** In milliseconds. A long sentence takes about eight seconds to say, and a listener needs a gap after it. */
export const BETWEEN_ANNOUNCEMENTS = 12_000;
/** A held key or a drag is heard once, when it ends. */
const SETTLING = 400;

/**
 * Calls `speak` when the signals that `isMoving` reads have changed: seldom while it is true, and otherwise as
 * soon as they settle. Returns how to stop.
 */
export function paceSpeech(isMoving: () => boolean, speak: () => void): () => void {
  let spokeAt = performance.now();
  return effect(() => {
    const wait = isMoving() ? spokeAt + BETWEEN_ANNOUNCEMENTS - performance.now() : SETTLING;
    const say = () => {
      spokeAt = performance.now();
      speak();
    };
    if (wait <= 0) return untracked(say);
    const timer = setTimeout(say, wait);
    return () => clearTimeout(timer);
  });
}
