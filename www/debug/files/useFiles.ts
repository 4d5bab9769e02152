import { type Signal, useSignal, useSignalEffect } from "@preact/signals";
import type { InputError } from "#wasm/quasipack.js";
import { withProblem } from "../../controls/edits";
import type { ControlProps } from "../../controls/types";

export const MOST_MEGABYTES = 20;

export type FileFault = { kind: "tooLarge" | "unreadable" } | { kind: "refused"; error: InputError };

export interface Files {
  /** Starts a paused run from a layout or a trace. A file that is refused leaves the run as it was. */
  open(file: File): Promise<void>;
  refusal: Signal<{ name: string; fault: FileFault } | undefined>;
}

export function useFiles(controls: ControlProps, onOpened: () => void): Files {
  const refusal: Files["refusal"] = useSignal(undefined);
  // A refusal is old news once another run has begun.
  useSignalEffect(() => {
    if (controls.editor.setup.value) refusal.value = undefined;
  });

  async function open(file: File) {
    const fault = await load(controls, file);
    refusal.value = fault && { name: file.name, fault };
    if (!fault) onOpened();
  }
  return { open, refusal };
}

async function load({ player, editor }: ControlProps, file: File): Promise<FileFault | undefined> {
  if (file.size > MOST_MEGABYTES * 1e6) return { kind: "tooLarge" };
  const text = await file.text().catch(() => undefined);
  if (text === undefined) return { kind: "unreadable" };
  const error = await editor.change((setup) => withProblem(setup, { kind: "file", name: file.name, text }));
  if (error) return { kind: "refused", error };
  player.pause();
  return undefined;
}
