import { computed, useComputed, useSignalEffect } from "@preact/signals";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useStrings } from "../../i18n";
import { isZoomedIn } from "../camera";
import { describe } from "../describe";
import { listenForGestures } from "../gestures";
import type { StageProps } from "../types";
import { ZoomButtons } from "../ZoomButtons";
import { CutSlider } from "./CutSlider";
import { listenForOrbit } from "./gestures";
import { keepSolidPainted } from "./painter";
import { SphereCard } from "./SphereCard";
import { createViewpoint, type Viewpoint } from "./viewpoint";
import "../stage.css";
import "./solid.css";

/** The 3D stage. It fills its parent, and frames reach its canvas without a render of this component. */
export function SolidStage({ source, layers, showBest }: StageProps) {
  const { stage, solid } = useStrings();
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewpoint = useMemo(createViewpoint, []);
  const zoomedIn = useComputed(() => isZoomedIn(viewpoint.camera.value));
  const description = useMemo(
    () => computed(() => describe(source.view.value, showBest.value, { ...stage, ...solid })),
    [source, showBest, stage, solid],
  );
  useLettingGo(source, viewpoint);

  useEffect(() => {
    if (!canvas.current?.parentElement) return;
    const mounted = new AbortController();
    const shown = keepSolidPainted(canvas.current, { source, layers, showBest }, viewpoint, mounted.signal);
    listenForOrbit(canvas.current, viewpoint, shown, mounted.signal);
    listenForGestures(canvas.current.parentElement, viewpoint.camera, mounted.signal);
    return () => mounted.abort();
  }, [source, layers, showBest, viewpoint]);

  return (
    <div class="stage" data-zoomed-in={zoomedIn.value}>
      <div class="solid-view">
        <canvas ref={canvas} role="img" aria-label={description} aria-description={solid.keys} tabIndex={0} />
      </div>
      <SphereCard source={source} showBest={showBest} picked={viewpoint.picked} />
      <CutSlider cut={viewpoint.cut} />
      <ZoomButtons camera={viewpoint.camera} />
    </div>
  );
}

/** A pick ends with its run, or with Escape, wherever the focus has gone since. */
function useLettingGo(source: StageProps["source"], { picked }: Viewpoint): void {
  const runId = useComputed(() => source.view.value?.runId);
  useSignalEffect(() => {
    if (runId.value !== undefined) picked.value = undefined;
  });
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent) => {
      if (key === "Escape") picked.value = undefined;
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, [picked]);
}
