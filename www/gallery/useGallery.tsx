import { useState } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { dialogOnDemand } from "../ui/onDemand";

const GalleryDialog = dialogOnDemand(async () => (await import("./GalleryDialog")).GalleryDialog);

export function useGallery(onReplay: (setup: Setup) => void) {
  const [shown, setShown] = useState(false);
  return {
    open: () => setShown(true),
    dialog: shown && <GalleryDialog onReplay={onReplay} onClose={() => setShown(false)} />,
  };
}
