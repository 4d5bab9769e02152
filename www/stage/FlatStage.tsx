import { computed, useComputed, useSignal } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useStrings } from "../i18n";
import { FITTED, isZoomedIn } from "./camera";
import { describe } from "./describe";
import { listenForGestures } from "./gestures";
import { keepPainted } from "./painter";
import type { StageProps } from "./types";
import { ZoomButtons } from "./ZoomButtons";
import "./stage.css";

/** The 2D stage. It fills its parent, and frames reach its canvas without a render of this component. */
export function FlatStage({ source, layers, showBest }: StageProps) {
  const strings = useStrings().stage;
  const canvas = useRef<HTMLCanvasElement>(null);
  const camera = useSignal(FITTED);
  const zoomedIn = useComputed(() => isZoomedIn(camera.value));
  const description = useMemo(
    () => computed(() => describe(source.view.value, showBest.value, strings)),
    [source, showBest, strings],
  );

  useEffect(() => {
    if (!canvas.current) return;
    const mounted = new AbortController();
    keepPainted(canvas.current, { source, layers, showBest }, camera, mounted.signal);
    listenForGestures(canvas.current, camera, mounted.signal);
    return () => mounted.abort();
  }, [source, layers, showBest, camera]);

  return (
    <div class="stage" data-zoomed-in={zoomedIn.value}>
      <canvas ref={canvas} role="img" aria-label={description} aria-description={strings.keys} tabIndex={0} />
      <ZoomButtons camera={camera} />
    </div>
  );
}
