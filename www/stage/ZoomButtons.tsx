import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useStrings } from "../i18n";
import { type Camera, FITTED, zoomed } from "./camera";
import { ZOOM_STEP } from "./gestures";

/** The stage's one row of buttons, with any other tools first. */
export function ZoomButtons({ camera, children }: { camera: Signal<Camera>; children?: ComponentChildren }) {
  const t = useStrings();
  const buttons = [
    { name: t.stage.zoomIn, icon: "M3 8h10M8 3v10", next: () => zoomed(camera.value, ZOOM_STEP) },
    { name: t.stage.zoomOut, icon: "M3 8h10", next: () => zoomed(camera.value, 1 / ZOOM_STEP) },
    { name: t.stage.fit, icon: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10", next: () => FITTED },
  ];
  return (
    <div class="stage-zoom">
      {children}
      {buttons.map(({ name, icon, next }) => (
        <button
          key={icon}
          type="button"
          aria-label={name}
          title={name}
          onClick={() => {
            camera.value = next();
          }}
        >
          <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true">
            <path d={icon} />
          </svg>
        </button>
      ))}
    </div>
  );
}
