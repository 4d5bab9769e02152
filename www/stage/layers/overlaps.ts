import { bearing, type Circle, chordOf, coveredAngle, distance, mix, polar, ramp, TAU } from "../geometry";
import { type Context, fill, HAIRLINE, stroke, traceLine } from "../pen";
import { type Figure, isAirborne, isInSight, labelClearance, type Picture, withHalo } from "../picture";
import { WALL } from "../shot";
import { depthIn, VAST } from "../wall";

/** A disc and what it presses on: another disc, or else the wall. */
export interface Overlap {
  figure: Figure;
  other: Figure | undefined;
  /** The other disc, or the face of the wall. */
  against: Circle;
  /** In pixels. */
  depth: number;
}

/** In pixels. The two sides of a thinner lens cannot be told apart, so it is drawn as one line. */
const THINNEST_LENS = 0.5;
/** A shallower overlap has only its contact line. */
export const THINNEST_SLIVER = 0.02;

export function drawOverlaps(context: Context, picture: Picture): void {
  const opacity = overlapOpacity(picture);
  const overlaps = overlapsOf(picture);
  const deepest = overlaps.reduce((most, { depth }) => Math.max(most, depth), 0);
  // Round ends and corners cannot be seen here, and add a tenth to the time to draw a crowd.
  context.save();
  context.lineCap = "butt";
  context.lineJoin = "bevel";
  for (const overlap of overlaps) {
    drawContactLine(context, overlap, overlap.depth / deepest, opacity, picture);
    if (overlap.depth > THINNEST_LENS) drawRegion(context, overlap, opacity, picture);
    else if (overlap.depth > THINNEST_SLIVER) drawSliver(context, overlap, opacity, picture);
  }
  context.restore();
}

export const overlapOpacity = ({ pose }: Picture) => 1 - ramp(pose.squared, 0, 0.25);

/** Those in sight that are deeper than `least` pixels. */
export function overlapsOf(picture: Picture, least = 0): Overlap[] {
  const { pose, figures, limit, size } = picture;
  if (overlapOpacity(picture) === 0 || pose.strain === 0) return [];
  const haloed = figures.map((figure) => withHalo(figure, picture));
  const overlaps: Overlap[] = [];
  for (const [first, second] of pose.contacts) {
    const figure = (second === WALL ? figures : haloed)[first];
    const other = second === WALL ? undefined : haloed[second];
    if (!figure || isAirborne(first, pose) || isAirborne(second, pose)) continue;
    if (!isInSight(figure, size) && !(other && isInSight(other, size))) continue;
    for (const against of other ? [other] : limit.faces) {
      const depth = other ? figure.r + other.r - distance(figure, other) : depthIn(against, figure);
      if (depth > least) overlaps.push({ figure, other, against, depth });
    }
  }
  return overlaps;
}

function drawContactLine(
  context: Context,
  overlap: Overlap,
  share: number,
  opacity: number,
  picture: Picture,
): void {
  const { figure, other, against } = overlap;
  const { palette, pose, weight } = picture;
  const angle = other ? bearing(figure, other) : bearing(against, figure);
  const start = labelClearance(figure);
  const end = other ? distance(figure, other) - labelClearance(other) : figure.r - overlap.depth;
  if (end <= start) return;
  traceLine(context, polar(figure, angle, start), polar(figure, angle, end));
  const width = Math.min(mix(0.6, 3, share * pose.strain) * weight, figure.r / 10);
  stroke(context, palette.overlap, width, opacity * Math.sqrt(pose.strain) * mix(0.25, 0.42, share));
}

function drawRegion(
  context: Context,
  { figure, other, against, depth }: Overlap,
  opacity: number,
  picture: Picture,
): void {
  const { palette } = picture;
  context.beginPath();
  if (other) traceLens(context, figure, other);
  else traceCrescent(context, figure, against);
  // A sliver needs full colour to be seen, where a deep overlap would drown the discs in it.
  if (depth > HAIRLINE) fill(context, palette.overlap, opacity * mix(0.95, 0.36, ramp(depth, 3, 24)));
  stroke(context, palette.overlap, picture.hairline, 0.9 * opacity);
}

function drawSliver(
  context: Context,
  { figure, other, against, depth }: Overlap,
  opacity: number,
  picture: Picture,
): void {
  const { palette } = picture;
  context.beginPath();
  if (other || against.r === VAST) traceLine(context, ...chordOf(figure, against));
  else traceRim(context, against, bearing(against, figure), coveredAngle(against, figure));
  stroke(context, palette.overlap, picture.hairline, opacity * mix(0.6, 1, depth / THINNEST_LENS));
}

function traceLens(context: Context, a: Circle, b: Circle): void {
  traceRim(context, a, bearing(a, b), coveredAngle(a, b));
  traceRim(context, b, bearing(b, a), coveredAngle(b, a));
}

function traceCrescent(context: Context, disc: Circle, wall: Circle): void {
  const outward = bearing(wall, disc);
  traceRim(context, disc, outward, TAU / 2 - coveredAngle(disc, wall));
  // A canvas has too few digits for the arc of a flat face.
  if (wall.r === VAST) context.closePath();
  else traceRim(context, wall, outward, -coveredAngle(wall, disc));
}

/** The rim within `spread` of `angle`; a negative spread runs backwards. */
function traceRim(context: Context, { x, y, r }: Circle, angle: number, spread: number): void {
  if (spread !== 0) context.arc(x, y, r, angle - spread, angle + spread, spread < 0);
}
