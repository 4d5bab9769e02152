import { useComputed } from "@preact/signals";
import type { RunInfo } from "#wasm/quasipack.js";
import type { Source } from "../player/types";

/** Renders again for each new run, but not for each frame. */
export function useRunInfo(source: Source): RunInfo | undefined {
  return useComputed(() => source.view.value?.info).value;
}
