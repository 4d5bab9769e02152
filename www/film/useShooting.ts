import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { EngineAssets } from "../engine/protocol";
import { download } from "../export/download";
import { type Obstacle, type Order, shoot } from "./shoot";

export type Outcome =
  Obstacle | { kind: "done"; name: string; length: number; bytes: number } | { kind: "cancelled" | "failed" };

/** Makes and downloads one film at a time. Unmounting cancels it. */
export function useShooting(assets: EngineAssets) {
  const task = useSignal<"planning" | "drawing" | undefined>(undefined);
  const share = useSignal(0);
  const outcome = useSignal<Outcome | undefined>(undefined);
  const current = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  function end(how: Outcome) {
    current.current?.abort();
    task.value = undefined;
    outcome.value = how;
  }

  async function start(order: Order, monitor: HTMLElement) {
    current.current = new AbortController();
    const { signal } = current.current;
    const onProgress = (doing: "planning" | "drawing", done: number) => {
      if (!signal.aborted) [task.value, share.value] = [doing, done];
    };
    outcome.value = undefined;
    onProgress("planning", 0);
    const made = await shoot(order, { assets, monitor, onProgress }, signal).catch(() => undefined);
    if (signal.aborted) return;
    if (!made || "kind" in made) return end(made ?? { kind: "failed" });
    end({ kind: "done", name: download(made.name, made.file), length: made.length, bytes: made.file.size });
  }

  return { task, share, outcome, start, cancel: () => end({ kind: "cancelled" }) };
}
