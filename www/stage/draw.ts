import { flatAim } from "./aim";
import { drawCentroid } from "./layers/centroid";
import { drawFloor, drawWall } from "./layers/container";
import { drawCrowd, isCrowded } from "./layers/crowd";
import { drawDiscs } from "./layers/discs";
import { drawForces } from "./layers/forces";
import { drawHalos } from "./layers/halos";
import { drawJump } from "./layers/jump";
import { drawLabels } from "./layers/labels";
import { drawOverlaps } from "./layers/overlaps";
import { drawOverlay } from "./layers/overlay";
import { drawPercentages, drawShares } from "./layers/shares";
import { drawRanks, drawSpaces } from "./layers/spaces";
import { drawTabu } from "./layers/tabu";
import { drawVacantPoints } from "./layers/vacantPoints";
import type { Context } from "./pen";
import type { Picture } from "./picture";
import type { Overlay } from "./staging";

/** Paints a picture, back to front, on a context whose unit is the CSS pixel. */
export function draw(context: Context, picture: Picture, overlay?: Overlay): void {
  const { layers, size } = picture;
  context.clearRect(0, 0, size.width, size.height);
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";

  drawFloor(context, picture);
  if (layers.spaces) drawSpaces(context, picture);
  if (isCrowded(picture)) {
    drawCrowd(context, picture);
    drawWall(context, picture);
  } else {
    if (layers.gap) drawHalos(context, picture, picture.figures);
    drawDiscs(context, picture);
    drawWall(context, picture);
    if (layers.overlaps) drawOverlaps(context, picture);
  }
  if (layers.shares) drawShares(context, picture);
  if (layers.tabu) drawTabu(context, picture);
  if (layers.forces) drawForces(context, picture);
  if (layers.spaces) drawVacantPoints(context, picture);
  if (layers.jump) drawJump(context, picture);
  if (overlay) drawOverlay(context, flatAim(picture), overlay);
  if (layers.labels) drawLabels(context, picture);
  if (layers.centroid) drawCentroid(context, picture);
  if (layers.shares) drawPercentages(context, picture);
  if (layers.spaces) drawRanks(context, picture);
}
