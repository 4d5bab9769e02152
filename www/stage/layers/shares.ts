import { percent } from "../../i18n/numbers";
import {
  bearing,
  type Circle,
  chordOf,
  clamp,
  coveredAngle,
  distance,
  mixVec,
  polar,
  ramp,
  TAU,
  type Vec,
} from "../geometry";
import { type Context, fill, HAIRLINE, stroke, traceLine, write } from "../pen";
import { isAirborne, isInSight, type Picture, withHalo } from "../picture";

/** A lens in pixels, and the chord that divides it. */
interface Split {
  /** The disc that takes the greater part, and the other. */
  small: Circle;
  large: Circle;
  greaterPart: number;
  chord: [Vec, Vec];
  depth: number;
  opacity: number;
}

/** In pixels; a thinner lens has no room for two tones. */
const THINNEST = 6;
/** A tag's half, and its distance from the lens, in pixels. */
const TAG = { width: 34, height: 18, reach: 26 };

export function drawShares(context: Context, picture: Picture): void {
  const { palette } = picture;
  for (const { small, large, chord, opacity } of splitsOf(picture)) {
    traceCap(context, small, large);
    fill(context, palette.overlap, 0.6 * opacity);
    traceCap(context, large, small);
    fill(context, palette.panel, 0.55 * opacity);
    traceLine(context, ...chord);
    stroke(context, palette.ink, HAIRLINE, opacity);
  }
}

/** On the deepest overlap, and on the next if their tags cannot collide. */
export function drawPercentages(context: Context, picture: Picture): void {
  // At a jump the deepest overlaps are where the disc lands, and tags would hide its arrow.
  if (picture.pose.leaps.length > 0) return;
  const clear = splitsOf(picture).filter(({ opacity }) => opacity === 1);
  const [first, second] = clear.sort((a, b) => b.depth - a.depth);
  if (!first) return;
  drawTag(context, first, picture);
  const apart = second ? distance(tagPlace(first, picture), tagPlace(second, picture)) : 0;
  if (second && apart > 2.2 * TAG.width * picture.weight) drawTag(context, second, picture);
}

function splitsOf(picture: Picture): Split[] {
  const { pose, size } = picture;
  if (pose.squared > 0) return [];
  const figures = picture.figures.map((figure) => withHalo(figure, picture));
  return pose.shares.flatMap(({ discs, greaterPart }) => {
    const [small, large] = [figures[discs[0]], figures[discs[1]]];
    if (!small || !large || !isInSight(small, size)) return [];
    const depth = small.r + large.r - distance(small, large);
    // The rim of a disc that lies inside another crosses nothing.
    if (depth < THINNEST || depth >= 2 * Math.min(small.r, large.r)) return [];
    if (discs.some((disc) => isAirborne(disc, pose))) return [];
    const opacity = ramp(depth, THINNEST, THINNEST + 1);
    return [{ small, large, greaterPart, chord: chordOf(small, large), depth, opacity }];
  });
}

/** The part of `disc` beyond the chord: what it would lose if both were pressed flat there. */
function traceCap(context: Context, disc: Circle, other: Circle): void {
  const [towards, spread] = [bearing(disc, other), coveredAngle(disc, other)];
  context.beginPath();
  context.arc(disc.x, disc.y, disc.r, towards - spread, towards + spread);
}

/** In line with the chord, off the end that is nearer the container's centre, and never off the stage. */
function tagPlace({ chord: [a, b] }: Split, { wall, weight, size }: Picture): Vec {
  const [outer, inner] = distance(a, wall) > distance(b, wall) ? [a, b] : [b, a];
  const angle = bearing(outer, inner);
  const reach = TAG.reach + (TAG.width - TAG.height / 2) * Math.abs(Math.cos(angle));
  const { x, y } = polar(inner, angle, reach * weight);
  const [across, down] = [(TAG.width + 2) * weight, TAG.height * weight];
  return { x: clamp(x, across, size.width - across), y: clamp(y, down, size.height - down) };
}

/** A pill in the lens's two tones, each on the side where that part lies. */
function drawTag(context: Context, split: Split, picture: Picture): void {
  const { small, large, chord, greaterPart } = split;
  const { palette, weight } = picture;
  const at = tagPlace(split, picture);
  const side = large.x >= small.x ? 1 : -1;
  const greater = Math.round(100 * greaterPart) / 100;
  const middleOf = (side: number) => ({ x: at.x + 0.47 * side * TAG.width * weight, y: at.y + 4 * weight });
  traceLine(context, mixVec(...chord, 0.5), at);
  stroke(context, palette.ink, HAIRLINE);
  traceHalfPill(context, at, side, weight);
  fill(context, palette.overlap);
  stroke(context, palette.overlap, HAIRLINE);
  traceHalfPill(context, at, -side, weight);
  fill(context, palette.panel);
  fill(context, palette.overlap, 0.2);
  stroke(context, palette.overlap, HAIRLINE);
  context.font = `600 ${Math.round(11 * weight)}px ${palette.fontFamily}`;
  write(context, percent(greater), middleOf(side), palette.panel);
  write(context, percent(1 - greater), middleOf(-side), palette.ink);
}

/** `side` is 1 for the right half and -1 for the left. */
function traceHalfPill(context: Context, { x, y }: Vec, side: number, weight: number): void {
  const r = (TAG.height * weight) / 2;
  traceLine(context, { x, y: y + r }, { x, y: y - r });
  context.arc(x + side * (TAG.width * weight - r), y, r, -TAU / 4, TAU / 4, side < 0);
  context.closePath();
}
