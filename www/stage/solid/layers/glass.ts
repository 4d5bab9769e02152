import { TAU } from "../../geometry";
import { type Context, fill, stroke } from "../../pen";
import { traceWall } from "../../wall";
import type { SolidPicture } from "../picture";
import { CENTRE, mixVec3, ringAround, scaled, turned, type Vec3 } from "../space";
import { traceWhere } from "./path";

const SEGMENTS = 120;
const POLE: Vec3 = { x: 0, y: 1, z: 0 };
const PARALLELS = [-1, 0, 1].map((tenths) => (tenths * TAU) / 10);
const MERIDIANS = [0, 1, 2].map((sixths) => (sixths * TAU) / 6);

/** A globe's lines on the unit sphere. They show that the container is a ball, and how it is turned. */
const GRATICULE = [
  ...PARALLELS.map((angle) => ringAround(scaled(POLE, Math.sin(angle)), POLE, Math.cos(angle), SEGMENTS)),
  ...MERIDIANS.map((angle) =>
    ringAround(CENTRE, { x: Math.cos(angle), y: 0, z: Math.sin(angle) }, 1, SEGMENTS),
  ),
];

export function drawFarGlass(context: Context, picture: SolidPicture): void {
  const { wall, palette, plane, weight } = picture;
  const { x, y, r } = wall;
  const sheen = context.createRadialGradient(x - 0.15 * r, y - 0.2 * r, 0.6 * r, x, y, r);
  sheen.addColorStop(0, palette.panel);
  sheen.addColorStop(1, palette.disc);
  traceWall(context, wall);
  fill(context, palette.panel);
  context.globalAlpha = 0.6;
  context.fillStyle = sheen;
  context.fill();
  if (wall.edges.length > 0) drawEdges(context, picture, false);
  else {
    traceGraticule(context, picture, ({ z }) => z <= Math.min(0, plane));
    stroke(context, glassColour(picture), weight, 0.16);
  }
}

export function drawNearGlass(context: Context, picture: SolidPicture): void {
  const { wall, plane, weight } = picture;
  if (wall.edges.length > 0) drawEdges(context, picture, true);
  else {
    traceGraticule(context, picture, ({ z }) => z >= -0.03 * wall.r && z <= plane);
    stroke(context, glassColour(picture), weight, 0.3);
  }
  if (plane >= wall.front) return;
  context.beginPath();
  wall.section(context, plane);
  stroke(context, glassColour(picture), 1.25 * weight, 0.8);
}

/** A box's near or far edges, as much of them as the cut leaves. */
function drawEdges(context: Context, picture: SolidPicture, near: boolean): void {
  const { wall, plane, weight } = picture;
  context.beginPath();
  for (const { ends } of wall.edges.filter((edge) => edge.near === near)) {
    const [back, front] = ends[0].z < ends[1].z ? ends : [ends[1], ends[0]];
    if (back.z > plane) continue;
    const end = front.z > plane ? mixVec3(back, front, (plane - back.z) / (front.z - back.z)) : front;
    context.moveTo(back.x, back.y);
    context.lineTo(end.x, end.y);
  }
  stroke(context, glassColour(picture), (near ? 1.5 : 1) * weight, near ? 0.85 : 0.4);
}

const glassColour = ({ pose, palette }: SolidPicture) => (pose.certified ? palette.certified : palette.muted);

function traceGraticule(
  context: Context,
  { wall, orbit }: SolidPicture,
  shown: (point: Vec3) => boolean,
): void {
  const onWall = ({ x, y, z }: Vec3) => ({ x: wall.x + x * wall.r, y: wall.y - y * wall.r, z: z * wall.r });
  context.beginPath();
  for (const ring of GRATICULE) {
    const points = ring.map((point) => onWall(turned(point, orbit)));
    traceWhere(context, points, shown);
  }
}
