import { flatAim } from "./aim";
import { drawApart } from "./layers/apart";
import { drawCentroid } from "./layers/centroid";
import { drawFloor, drawWall, drawWallGap } from "./layers/container";
import { drawCrowd, isCrowded } from "./layers/crowd";
import { drawDiscs } from "./layers/discs";
import { drawForces } from "./layers/forces";
import { drawHalos } from "./layers/halos";
import { drawJump } from "./layers/jump";
import { drawLabels } from "./layers/labels";
import { drawOverlaps } from "./layers/overlaps";
import { drawOverlay } from "./layers/overlay";
import { drawPinned, drawPushpin, pinnedOf } from "./layers/pins";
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
  const pinned = pinnedOf(picture.figures, picture);
  context.clearRect(0, 0, size.width, size.height);
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";

  drawFloor(context, picture);
  drawWallGap(context, picture);
  if (layers.spaces) drawSpaces(context, picture);
  if (isCrowded(picture)) {
    drawCrowd(context, picture);
    for (const figure of pinned) drawPinned(context, figure, picture);
    drawWall(context, picture);
  } else {
    if (layers.gap) drawHalos(context, picture, picture.figures);
    drawDiscs(context, picture);
    for (const figure of pinned) drawPinned(context, figure, picture);
    drawWall(context, picture);
    if (layers.overlaps) drawOverlaps(context, picture);
  }
  if (layers.shares) drawShares(context, picture);
  drawApart(context, picture);
  if (layers.tabu) drawTabu(context, picture);
  if (layers.forces) drawForces(context, picture);
  if (layers.spaces) drawVacantPoints(context, picture);
  if (layers.jump) drawJump(context, picture);
  if (overlay) drawOverlay(context, flatAim(picture), overlay);
  for (const figure of pinned) drawPushpin(context, figure, picture);
  if (layers.labels) drawLabels(context, picture);
  if (layers.centroid) drawCentroid(context, picture);
  if (layers.shares) drawPercentages(context, picture);
  if (layers.spaces) drawRanks(context, picture);
}
