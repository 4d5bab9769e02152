import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Source } from "../../player/types";
import { Stage } from "../../stage/Stage";
import type { Layers } from "../../stage/types";

interface Props {
  source: Source;
  /** Keep it in a constant: a new object restarts the stage. */
  layers: Layers;
  showBest?: boolean;
}

/** The workbench's stage, for discs or spheres. */
export function RunStage({ source, layers, showBest = false }: Props) {
  const signals = useMemo(
    () => ({ layers: computed(() => layers), showBest: computed(() => showBest) }),
    [layers, showBest],
  );
  return <Stage source={source} {...signals} />;
}
