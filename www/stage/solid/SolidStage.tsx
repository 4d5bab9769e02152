import { useComputed } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useStrings } from "../../i18n";
import { isZoomedIn } from "../camera";
import { useDescription } from "../describe";
import { listenForEdits } from "../dragging";
import { listenForGestures } from "../gestures";
import { PinButton } from "../PinButton";
import { StageNotes } from "../StageNotes";
import { StageTools } from "../StageTools";
import { listenForSelection } from "../selecting";
import type { StageProps } from "../types";
import { useStaging } from "../useStaging";
import { ZoomButtons } from "../ZoomButtons";
import { solidAim } from "./aim";
import { CutSlider } from "./CutSlider";
import { listenForOrbit } from "./gestures";
import { keepSolidPainted } from "./painter";
import { SphereCard } from "./SphereCard";
import { createViewpoint } from "./viewpoint";
import "../stage.css";
import "./solid.css";

/** The 3D stage. It fills its parent, and frames reach its canvas without a render of this component. */
export function SolidStage(props: StageProps) {
  const { source, layers, showBest, bold, focus, editor } = props;
  const staging = useStaging(props);
  const { stage, solid } = useStrings();
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewpoint = useMemo(() => createViewpoint(staging.focus), [staging.focus]);
  const zoomedIn = useComputed(() => isZoomedIn(viewpoint.camera.value));
  const description = useDescription(staging, props, { ...stage, ...solid });

  useEffect(() => {
    if (!canvas.current?.parentElement) return;
    const mounted = new AbortController();
    const shown = keepSolidPainted(
      canvas.current,
      { source, layers, showBest, bold },
      staging,
      viewpoint,
      mounted.signal,
    );
    const aim = () => {
      const picture = shown();
      return picture && solidAim(picture);
    };
    listenForSelection(canvas.current, staging.focus.selection, aim, mounted.signal);
    if (editor) listenForEdits(canvas.current, staging, editor, aim, mounted.signal);
    listenForOrbit(canvas.current, viewpoint, shown, mounted.signal);
    listenForGestures(canvas.current.parentElement, viewpoint.camera, mounted.signal);
    return () => mounted.abort();
  }, [source, layers, showBest, bold, editor, staging, viewpoint]);

  return (
    <div class="stage" data-zoomed-in={zoomedIn.value} data-editing={staging.editing.value}>
      <div class="solid-view">
        <canvas ref={canvas} role="img" aria-label={description} aria-description={solid.keys} tabIndex={0} />
      </div>
      <StageNotes staging={staging} />
      <SphereCard source={source} showBest={showBest} selection={staging.focus.selection}>
        <PinButton {...props} staging={staging} />
      </SphereCard>
      <CutSlider cut={viewpoint.cut} />
      <ZoomButtons camera={viewpoint.camera}>
        {focus && <StageTools staging={staging} hasEditor={editor !== undefined} />}
      </ZoomButtons>
    </div>
  );
}
