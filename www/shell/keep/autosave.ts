/** Between two saves, in milliseconds. */
const INTERVAL = { paused: 400, playing: 2000, longest: 10_000 };
/** A large layout is saved less often, so that saving takes about this share of the time. */
const SHARE_OF_TIME = 0.1;

/** Returns a function that saves now, or as soon as the last save is far enough behind. */
export function autosave(save: () => Promise<void>, isPlaying: () => boolean): () => void {
  let changed = false;
  let saving = false;

  async function saveWhileChanging() {
    saving = true;
    while (changed) {
      // Lets whatever else follows from the change come first.
      await sleep(0);
      changed = false;
      const began = performance.now();
      await save();
      const fair = Math.min((performance.now() - began) / SHARE_OF_TIME, INTERVAL.longest);
      const due = began + Math.max(INTERVAL.playing, fair);
      do await sleep(INTERVAL.paused);
      while (isPlaying() && performance.now() < due);
    }
    saving = false;
  }

  return () => {
    changed = true;
    if (!saving) void saveWhileChanging();
  };
}

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
