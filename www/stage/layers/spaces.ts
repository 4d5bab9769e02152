import type { Rect } from "#wasm/quasipack.js";
import { project } from "../camera";
import { distance, mixVec, ramp, type Vec } from "../geometry";
import { type Badge, type Context, drawBadge, fill, stroke } from "../pen";
import type { Picture } from "../picture";

/** An action space in pixels. */
interface Space {
  rank: number;
  topLeft: Vec;
  bottomRight: Vec;
  /** Whether a disc is going there, or may be. */
  prominent: boolean;
  opacity: number;
}

const PROMINENT_RANKS = 2;
const NUMBERED_RANKS = 8;
/** A large problem has tens of thousands, and the rest are slivers. */
const DRAWN_RANKS = 500;

export function drawSpaces(context: Context, picture: Picture): void {
  for (const space of spacesOf(picture).reverse()) drawSpace(context, space, picture);
}

export function drawRanks(context: Context, picture: Picture): void {
  for (const badge of badgesOf(spacesOf(picture), picture)) drawBadge(context, badge, picture);
}

export const shownRanks = (picture: Picture) => spacesOf(picture).map(({ rank }) => rank);

/** Of the spaces under a pixel, the roomiest first. A badge stands for its own space alone. */
export function ranksAt(pixel: Vec, picture: Picture): number[] {
  const spaces = spacesOf(picture);
  const badge = badgesOf(spaces, picture).find((badge) => distance(badge, pixel) <= badge.r);
  const holds = ({ topLeft, bottomRight }: Space) =>
    pixel.x >= topLeft.x && pixel.x <= bottomRight.x && pixel.y >= topLeft.y && pixel.y <= bottomRight.y;
  return badge ? [Number(badge.text)] : spaces.filter(holds).map(({ rank }) => rank);
}

function spacesOf(picture: Picture): Space[] {
  const { spaces, leaps } = picture.pose;
  const ranked = spaces?.ranked ?? [];
  const roomiest = ranked.slice(0, DRAWN_RANKS).map((_, index) => index + 1);
  const targets = leaps.flatMap(({ space }) => space ?? []);
  return [...new Set([...roomiest, ...targets])]
    .flatMap((rank) => ranked.slice(rank - 1, rank).map((rect) => spaceOf(rect, rank, picture)))
    .filter(({ opacity }) => opacity > 0);
}

function spaceOf(rect: Rect, rank: number, { pose, projection }: Picture): Space {
  const isTarget = pose.leaps.some((leap) => leap.space === rank);
  // They appear in order of rank, and go with the squares.
  const turn = (0.7 * Math.min(rank - 1, NUMBERED_RANKS)) / NUMBERED_RANKS;
  return {
    rank,
    topLeft: project(projection, { x: rect.left, y: rect.top }),
    bottomRight: project(projection, { x: rect.right, y: rect.bottom }),
    prominent: isTarget || rank <= PROMINENT_RANKS,
    opacity: isTarget ? 1 : pose.squared * ramp(pose.listed, turn, turn + 0.29),
  };
}

function drawSpace(context: Context, space: Space, { palette, weight }: Picture): void {
  const { topLeft, bottomRight, opacity } = space;
  context.beginPath();
  context.rect(topLeft.x, topLeft.y, bottomRight.x - topLeft.x, bottomRight.y - topLeft.y);
  if (space.prominent) {
    fill(context, palette.space, 0.24 * opacity);
    stroke(context, palette.space, 2.25 * weight, opacity);
  } else if (space.rank <= NUMBERED_RANKS) {
    fill(context, palette.space, 0.06 * opacity);
    stroke(context, palette.space, weight, 0.7 * opacity);
  } else {
    stroke(context, palette.space, 0.75 * weight, 0.2 * opacity);
  }
}

/** Spaces overlap, so a quiet one's badge is left out where it would cover a better one's. */
function badgesOf(spaces: Space[], picture: Picture): Badge[] {
  const badges: Badge[] = [];
  for (const space of spaces.filter(({ prominent, rank }) => prominent || rank <= NUMBERED_RANKS)) {
    const badge = badgeOf(space, picture);
    const rival = badges.find((other) => distance(badge, other) < badge.r + other.r);
    if (!rival) badges.push(badge);
    else if (space.prominent) badges.push({ ...badge, x: rival.x + rival.r + badge.r });
  }
  return badges;
}

function badgeOf({ rank, topLeft, bottomRight, prominent, opacity }: Space, picture: Picture): Badge {
  const { pose, palette, weight } = picture;
  const isTarget = pose.leaps.some((leap) => leap.space === rank);
  // From the centre, a target's badge makes way for the disc that lands there.
  const at = mixVec(topLeft, bottomRight, isTarget ? pose.squared / 2 : 0.5);
  const r = (prominent ? 10 : 7.5) * weight;
  return { ...at, r, text: String(rank), colour: palette.space, solid: prominent, opacity };
}
