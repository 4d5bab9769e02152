import { useComputed } from "@preact/signals";
import { FlatStage } from "./FlatStage";
import { SolidStage } from "./solid/SolidStage";
import type { StageProps } from "./types";

/** The stage that suits the run: flat for discs, solid for spheres. */
export function Stage(props: StageProps) {
  const isSolid = useComputed(() => props.source.view.value?.frame.scene.dim === 3);
  return isSolid.value ? <SolidStage {...props} /> : <FlatStage {...props} />;
}
