import { TAU } from "../../geometry";
import { type Context, fill, stroke, traceCircle } from "../../pen";
import type { SolidPicture } from "../picture";
import { CENTRE, ringAround, scaled, turned, type Vec3 } from "../space";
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
  traceCircle(context, wall);
  fill(context, palette.panel);
  context.globalAlpha = 0.6;
  context.fillStyle = sheen;
  context.fill();
  traceGraticule(context, picture, ({ z }) => z <= Math.min(0, plane));
  stroke(context, glassColour(picture), weight, 0.16);
}

export function drawNearGlass(context: Context, picture: SolidPicture): void {
  const { wall, plane, weight } = picture;
  traceGraticule(context, picture, ({ z }) => z >= -0.03 * wall.r && z <= plane);
  stroke(context, glassColour(picture), weight, 0.3);
  if (plane >= wall.r) return;
  traceCircle(context, { ...wall, r: Math.sqrt(Math.max(0, wall.r ** 2 - plane ** 2)) });
  stroke(context, glassColour(picture), 1.25 * weight, 0.8);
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
