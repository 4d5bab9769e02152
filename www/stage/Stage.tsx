import { useComputed } from "@preact/signals";
import { onDemand } from "../ui/onDemand";
import { FlatStage } from "./FlatStage";
import type { StageProps } from "./types";

const SolidStage = onDemand(async () => (await import("./solid/SolidStage")).SolidStage);

/** The stage that suits the run: flat for discs, solid for spheres. */
export function Stage(props: StageProps) {
  const isSolid = useComputed(() => props.source.view.value?.frame.scene.dim === 3);
  return isSolid.value ? <SolidStage {...props} /> : <FlatStage {...props} />;
}
