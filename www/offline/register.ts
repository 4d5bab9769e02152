import type { EngineAssets } from "../engine/protocol";
import type { Source } from "../player/types";
import { askToPersist } from "./persistence";
import { IS_WHOLE_SITE } from "./site";

/** Lets the first frames paint before the downloads begin. */
const DELAY_MILLISECONDS = 500;

/** Keeps the site for use without a network. `first` is the run that the page opens on, if it knows one. */
export async function keepOffline(assets: EngineAssets, first: Source | undefined): Promise<void> {
  // The reader of a page that embeds one run has not asked for the whole site.
  if (!IS_WHOLE_SITE || self !== top) return;
  try {
    await (first ? firstFrame(first) : assets.loadWasm());
    await new Promise((resolve) => setTimeout(resolve, DELAY_MILLISECONDS));
    void askToPersist();
    await navigator.serviceWorker.register("offline.js");
  } catch {
    // There are no service workers over plain HTTP, or where storage is blocked. The page works without.
  }
}

async function firstFrame({ view }: Source): Promise<void> {
  let stop = () => {};
  await new Promise<void>((resolve) => {
    stop = view.subscribe((shown) => shown && resolve());
  });
  stop();
}
