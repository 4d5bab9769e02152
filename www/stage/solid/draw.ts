import { distance, polar, TAU } from "../geometry";
import { drawApart } from "../layers/apart";
import { drawCentroid } from "../layers/centroid";
import { drawWall, drawWallGap } from "../layers/container";
import { drawForces } from "../layers/forces";
import { drawHalos } from "../layers/halos";
import { drawLabels } from "../layers/labels";
import { drawOverlay } from "../layers/overlay";
import { drawVacantPoints } from "../layers/vacantPoints";
import type { Context } from "../pen";
import { labelClearance, type Picture } from "../picture";
import type { Overlay } from "../staging";
import { solidAim } from "./aim";
import type { BodyPainter } from "./bodies";
import { drawCaps } from "./layers/caps";
import { drawContacts } from "./layers/contacts";
import { drawFarGlass, drawNearGlass } from "./layers/glass";
import { drawJump } from "./layers/jump";
import { drawPins } from "./layers/pins";
import { drawThrough, jumpersOf, pickedOf } from "./layers/spotlight";
import { drawTabu } from "./layers/tabu";
import type { Ball, SolidPicture } from "./picture";

/** Paints a picture, back to front, on a context whose unit is the CSS pixel. */
export function drawSolid(
  context: Context,
  picture: SolidPicture,
  paintBodies: BodyPainter,
  overlay?: Overlay,
): void {
  context.clearRect(0, 0, picture.size.width, picture.size.height);
  context.lineCap = "round";
  context.lineJoin = "round";
  context.textAlign = "center";

  drawFarGlass(context, picture);
  drawWallGap(context, picture);
  if (picture.layers.gap) drawHalos(context, picture, picture.remaining);
  paintBodies(context, picture);
  drawCaps(context, picture);
  drawNearGlass(context, picture);
  drawWall(context, picture);
  drawMarks(context, picture, overlay);
}

function drawMarks(context: Context, picture: SolidPicture, overlay?: Overlay): void {
  const { layers } = picture;
  const picked = pickedOf(picture);
  const jumpers = jumpersOf(picture);
  const exposed = exposedOf(picked ? [picked, ...jumpers] : jumpers, picture);
  const front = narrowedTo([...exposed], picture);

  if (picked) drawThrough(context, picked, picture);
  drawPins(context, picture, exposed);
  drawApart(context, picture);
  if (layers.overlaps) drawContacts(context, picture, exposed);
  if (layers.tabu) drawTabu(context, picture);
  for (const jumper of jumpers) drawThrough(context, jumper, picture);
  if (layers.forces) drawForces(context, front);
  if (layers.spaces) drawVacantPoints(context, picture);
  if (layers.jump) drawJump(context, picture);
  if (overlay) drawOverlay(context, solidAim(labelledOnly(exposed, picture)), overlay);
  if (layers.labels) drawLabels(context, front);
  if (layers.centroid) drawCentroid(context, picture);
}

/** The balls that get a label and an arrow. On any other, those would be taken for a neighbour's. */
function exposedOf(shownThrough: Ball[], picture: SolidPicture): Set<Ball> {
  const isClear = (ball: Ball) => shownThrough.every((cover) => distance(cover, ball) > cover.r);
  const inFront = picture.remaining.filter((ball) => isClear(ball) && showsItsMiddle(ball, picture));
  return new Set([...inFront, ...shownThrough]);
}

function showsItsMiddle(ball: Ball, { sight }: SolidPicture): boolean {
  const corners = [1, 3, 5, 7].map((eighth) => polar(ball, (eighth * TAU) / 8, labelClearance(ball)));
  return corners.every((corner) => sight.ballAt(corner) === ball);
}

/** Lines leave a gap only for a label that is there. */
function labelledOnly(exposed: Set<Ball>, picture: SolidPicture): SolidPicture {
  const figures = picture.balls.map((ball) => (exposed.has(ball) ? ball : { ...ball, labelSize: 0 }));
  return { ...picture, figures };
}

function narrowedTo(figures: Ball[], picture: SolidPicture): Picture {
  return { ...picture, figures, pose: { ...picture.pose, discs: figures.map(({ disc }) => disc) } };
}
