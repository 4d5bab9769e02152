import type { Aim } from "../aim";
import type { Context } from "../pen";
import type { Overlay } from "../staging";
import { drawChains } from "./chains";
import { drawHandles } from "./container";
import { drawGhost } from "./ghost";
import { drawHoles } from "./holes";
import { drawMagnified } from "./magnifier";
import { drawRattlers } from "./rattlers";
import { drawSelection, drawTrail } from "./selection";

/** The debugger's marks, on either stage. In 3D they show through the spheres. */
export function drawOverlay(context: Context, aim: Aim, overlay: Overlay): void {
  const { diagnosis, ghost, selection, trail, scene } = overlay;
  // A ghost is a second whole layout, which leaves no room for the findings.
  if (ghost) drawGhost(context, aim, ghost);
  else if (diagnosis) {
    drawHoles(context, aim, diagnosis.holes);
    drawRattlers(context, aim.picture, diagnosis.rattlers);
    drawChains(context, aim.picture, diagnosis);
  }
  if (overlay.magnify) drawMagnified(context, aim.picture, scene);
  if (overlay.editing) drawHandles(context, aim.picture);
  if (trail) drawTrail(context, aim, trail);
  if (selection) drawSelection(context, aim.picture, selection);
}
