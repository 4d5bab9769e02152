import { computed, effect } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { createFocus } from "./focus";
import { createStaging, type Staging } from "./staging";
import type { StageProps } from "./types";

const HAS_OWN_ESCAPE = "input:not([type=range]), select, textarea, dialog *, [popover] *, [popovertarget]";

/** A selection ends with its run, or with Escape, wherever the keyboard's focus has gone since. */
export function useStaging({ source, showBest, focus }: StageProps): Staging {
  const staging = useMemo(
    () => createStaging(source, showBest, focus ?? createFocus()),
    [source, showBest, focus],
  );
  useEffect(() => {
    const letGo = () => {
      staging.focus.selection.value = undefined;
    };
    const onKey = ({ key, target, defaultPrevented }: KeyboardEvent) => {
      const isTaken = defaultPrevented || (target instanceof Element && target.matches(HAS_OWN_ESCAPE));
      if (key === "Escape" && !isTaken) letGo();
    };
    let runId = source.view.peek()?.runId;
    const stopWatching = source.view.subscribe((view) => {
      if (view?.runId !== runId) letGo();
      runId = view?.runId;
    });
    document.addEventListener("keydown", onKey);
    return () => {
      stopWatching();
      document.removeEventListener("keydown", onKey);
    };
  }, [source, staging]);
  useEffect(() => expireRefusals(staging), [staging]);
  return staging;
}

/** A refusal is about one moment, and goes when the run or the user moves on. */
function expireRefusals({ view, focus, refusal }: Staging): () => void {
  const moment = computed(() => `${view.value?.runId} ${view.value?.frame.step}`);
  return effect(() => {
    for (const input of [moment, focus.selection, focus.editing]) input.value;
    refusal.value = undefined;
  });
}
