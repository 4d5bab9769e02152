import { useState } from "preact/hooks";
import type { Setup } from "#wasm/quasipack.js";
import { useStrings } from "../i18n";
import { loadExhibits } from "./exhibits";

async function loadGallery() {
  const [{ GalleryDialog }, exhibits] = await Promise.all([import("./GalleryDialog"), loadExhibits()]);
  return { Dialog: GalleryDialog, exhibits };
}

/** The gallery's code and layouts are fetched only when it is opened. */
export function useGallery(onReplay: (setup: Setup) => void) {
  const t = useStrings().gallery;
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof loadGallery>>>();
  return {
    open: () => loadGallery().then(setLoaded, () => alert(t.loadFailed)),
    dialog: loaded && (
      <loaded.Dialog exhibits={loaded.exhibits} onReplay={onReplay} onClose={() => setLoaded(undefined)} />
    ),
  };
}
