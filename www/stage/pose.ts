import { alongArc, mix, mixVec, ORIGIN, ramp } from "./geometry";
import type { Contact, Disc, Shot } from "./shot";

/** A shot at one instant of the animation into it. Each share runs from 0 to 1. */
export interface Pose extends Shot {
  /** How far the circles have become squares. */
  squared: number;
  /** How much of the list of action spaces, or of drawn points, has appeared. */
  listed: number;
  /** How far the jumping discs have flown. */
  flown: number;
}

/** The part of a jump's time that goes to drawing points, before the flight. */
const DRAWING = 0.5;

const smooth = (t: number) => t * t * (3 - 2 * t);

/** The pose `progress` of the way into `shot`. Without `from`, the layout is cut to. */
export function poseOf(shot: Shot, progress: number, from?: Pose): Pose {
  const still = { ...shot, squared: 0, listed: 0, flown: 1 };
  const pose = from && progress < 1 ? glided(from, still, smooth(progress)) : still;
  if (shot.leaps.length > 0) return jumping(pose, progress, from);
  return shot.spaces ? listing(pose, progress) : pose;
}

function glided(from: Pose, to: Pose, t: number): Pose {
  return {
    ...to,
    container: mix(from.container, to.container, t),
    discs: to.discs.map((disc, index) => glidedDisc(from.discs[index] ?? disc, disc, t)),
    // Overlaps are measured where the discs are drawn, so the old ones close and the new ones open.
    contacts: union(from.contacts, to.contacts, to.discs.length),
    strain: mix(from.strain, to.strain, t),
    centroid: from.centroid && to.centroid && mixVec(from.centroid, to.centroid, t),
  };
}

function union(old: Contact[], current: Contact[], count: number): Contact[] {
  const keyOf = ([first, second]: Contact) => first * (count + 1) + second;
  const kept = new Set(current.map(keyOf));
  return [...old.filter((pair) => !kept.has(keyOf(pair))), ...current];
}

function glidedDisc(from: Disc, to: Disc, t: number): Disc {
  return {
    ...to,
    x: mix(from.x, to.x, t),
    y: mix(from.y, to.y, t),
    r: mix(from.r, to.r, t),
    heat: mix(from.heat, to.heat, t),
    force: mixVec(from.force, to.force, t),
  };
}

function listing(pose: Pose, progress: number): Pose {
  return { ...pose, squared: smooth(ramp(progress, 0, 0.55)), listed: ramp(progress, 0.5, 1) };
}

function jumping(pose: Pose, progress: number, from: Pose | undefined): Pose {
  const wasSquared = from?.squared ?? 0;
  const flown = smooth(ramp(progress, pose.draws ? DRAWING : 0.25 * wasSquared, 1));
  const listed = pose.draws ? ramp(progress, 0, DRAWING) : 1;
  const discs = pose.discs.map((disc, index) => {
    const leap = pose.leaps.find((leap) => leap.disc === index);
    return leap ? { ...disc, ...alongArc(leap.from, leap.to, ORIGIN, flown) } : disc;
  });
  return { ...pose, discs, flown, listed, squared: wasSquared * (1 - smooth(ramp(progress, 0, 0.35))) };
}
