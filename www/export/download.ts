import type { Which } from "../engine/protocol";
import type { Language } from "../i18n";
import type { Player } from "../player/types";
import { FORMATS, type Format } from "./formats";
import { layoutName, runName } from "./names";

/** A browser may ask where to save a file before it reads it. */
const KEEP_MILLISECONDS = 60_000;

/** Returns the file's name, or undefined if it could not be made. */
export async function downloadLayout(player: Player, format: Format, which: Which, language: Language) {
  const { output, toBlob } = FORMATS[format];
  const layout = await player.export(output, which);
  const setup = player.view.value?.setup;
  if (!layout || !setup) return undefined;
  const blob = await Promise.resolve(toBlob(layout, language)).catch(() => undefined);
  return blob && download(`${layoutName(setup, which, layout)}.${format}`, blob);
}

/** Returns the file's name, or undefined if it could not be made. */
export async function downloadRun(player: Player) {
  const run = await player.save();
  const setup = player.view.value?.setup;
  return run && setup && download(runName(setup, run.step), FORMATS.json.toBlob(run));
}

export function download(name: string, blob: Blob): string {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
  return name;
}
