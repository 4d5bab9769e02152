import { useComputed, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { FITTED, isZoomedIn } from "./camera";
import { useDescription } from "./describe";
import { listenForEdits } from "./dragging";
import { listenForGestures } from "./gestures";
import { PinButton } from "./PinButton";
import { keepPainted } from "./painter";
import { StageNotes } from "./StageNotes";
import { StageTools } from "./StageTools";
import { listenForSelection } from "./selecting";
import type { StageProps } from "./types";
import { useStaging } from "./useStaging";
import { ZoomButtons } from "./ZoomButtons";
import "./stage.css";

/** The 2D stage. It fills its parent, and frames reach its canvas without a render of this component. */
export function FlatStage(props: StageProps) {
  const { source, layers, showBest, bold, focus, editor } = props;
  const staging = useStaging(props);
  const strings = useStrings().stage;
  const canvas = useRef<HTMLCanvasElement>(null);
  const camera = useSignal(FITTED);
  const zoomedIn = useComputed(() => isZoomedIn(camera.value));
  const description = useDescription(staging, props, strings);

  useEffect(() => {
    if (!canvas.current) return;
    const mounted = new AbortController();
    const shown = keepPainted(
      canvas.current,
      { source, layers, showBest, bold },
      staging,
      camera,
      mounted.signal,
    );
    if (focus) listenForSelection(canvas.current, focus.selection, shown, mounted.signal);
    if (editor) listenForEdits(canvas.current, staging, editor, shown, mounted.signal);
    listenForGestures(canvas.current, camera, mounted.signal);
    return () => mounted.abort();
  }, [source, layers, showBest, bold, focus, editor, staging, camera]);

  return (
    <div class="stage" data-zoomed-in={zoomedIn.value} data-editing={staging.editing.value}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={description}
        aria-description={focus ? `${strings.keys} ${strings.selectionKeys}` : strings.keys}
        tabIndex={0}
      />
      {focus && <StageNotes staging={staging} />}
      <PinButton {...props} staging={staging} />
      <ZoomButtons camera={camera}>
        {focus && <StageTools staging={staging} hasEditor={editor !== undefined} />}
      </ZoomButtons>
    </div>
  );
}
