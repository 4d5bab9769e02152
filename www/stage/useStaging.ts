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
  return staging;
}
