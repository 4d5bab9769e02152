/** How the user looks at the run: as signals for the stage, and as a value for links and storage. */

import { batch, type Signal } from "@preact/signals";
import type { Sight } from "../player/types";
import { FIRST_ORBIT, type Focus } from "../stage/focus";

export function sightOf({ selection, orbit, cut }: Focus, showBest: Signal<boolean>): Sight {
  return {
    best: showBest.value || undefined,
    selection: selection.value,
    orbit: orbit.value === FIRST_ORBIT ? undefined : orbit.value,
    cut: cut.value || undefined,
  };
}

export function showSight(sight: Sight, { selection, orbit, cut }: Focus, showBest: Signal<boolean>): void {
  batch(() => {
    showBest.value = sight.best ?? false;
    selection.value = sight.selection;
    orbit.value = sight.orbit ?? FIRST_ORBIT;
    cut.value = sight.cut ?? 0;
  });
}
