import type { Frame, Phase } from "#wasm/quasipack.js";
import type { View } from "../player/types";
import { mix, ramp } from "./geometry";
import { type Pose, poseOf } from "./pose";
import { extentOf, type Leap, leapsOf, type Shot, shotOf } from "./shot";

/** A stretch of time, in milliseconds. */
interface Span {
  start: number;
  length: number;
}

/** All that moves on the stage, as a value: `instantOf` gives its state at any time. */
export interface Motion {
  view: View;
  shot: Shot;
  from: Pose | undefined;
  span: Span;
  framing: { from: number; to: number; span: Span };
  trail: { leaps: Leap[]; span: Span } | undefined;
}

export interface Instant {
  pose: Pose;
  /** The container that the camera fits. */
  extent: number;
  /** A jump that is over, as it fades. */
  trail: { leaps: Leap[]; opacity: number } | undefined;
}

export interface Cue {
  view: View;
  showBest: boolean;
  reducedMotion: boolean;
  /** During a drag the framing stays as it is, so that the picture keeps under the pointer. */
  holdsCamera?: boolean;
}

const SHARE_OF_DWELL = 0.7;
const LONGEST = 1400;
/** Anything shorter reads as flicker. */
const SHORTEST = 50;
const LONGEST_GLIDE = 600;
const REFRAMING = 900;
const TRAIL = 800;
/** At fast paces, one trail stays this long before the next replaces it. */
const TRAIL_HOLD = 250;
const DESCENDING: readonly Phase[] = ["push", "pull", "fine", "descend", "release"];

export function isNewCue({ view, showBest, holdsCamera }: Cue, last: Cue | undefined): boolean {
  return view !== last?.view || showBest !== last.showBest || holdsCamera !== last.holdsCamera;
}

/** The motion into a new frame, from wherever `last` has got to by `now`. */
export function motionInto(cue: Cue, now: number, last?: Motion): Motion {
  const motion = freeMotionInto(cue, now, last);
  if (!cue.holdsCamera || !last) return motion;
  const extent = extentAt(last.framing, now);
  return { ...motion, framing: { from: extent, to: extent, span: { start: now, length: 0 } } };
}

function freeMotionInto(cue: Cue, now: number, last?: Motion): Motion {
  const { view } = cue;
  const shot = shotOf(view, cue.showBest);
  const extent = extentOf(shot, view.frame.scene);
  const atRest = { start: now, length: 0 };
  const framing = { from: extent, to: extent, span: atRest };
  const cut = { view, shot, from: undefined, span: atRest, framing, trail: undefined };
  if (!last || last.view.runId !== view.runId || cue.reducedMotion) return cut;

  const reframed = { ...cut, framing: framingInto(extent, now, last) };
  if (shot.certified || last.shot.certified || !haveSameItems(shot, last.shot)) return reframed;
  if (view.frame.step === last.view.frame.step) return { ...last, view, shot, framing: reframed.framing };
  return {
    ...reframed,
    from: startingPose(view.frame, shot, now, last),
    span: { start: now, length: animationLength(view.dwell, shot) },
    trail: trailInto(view.frame, now, last),
  };
}

export function instantOf({ shot, from, span, framing, trail }: Motion, now: number): Instant {
  return {
    pose: poseOf(shot, progress(span, now), from),
    extent: extentAt(framing, now),
    trail: trail && { leaps: trail.leaps, opacity: 1 - progress(trail.span, now) },
  };
}

export function isMoving({ span, framing, trail }: Motion, now: number): boolean {
  return [span, framing.span, trail?.span].some((span) => span && progress(span, now) < 1);
}

/** Poses are blended index by index. */
function haveSameItems({ discs }: Shot, { discs: others }: Shot): boolean {
  return discs.length === others.length && discs.every(({ id }, index) => id === others[index]?.id);
}

function progress({ start, length }: Span, now: number): number {
  return length > 0 ? ramp(now, start, start + length) : 1;
}

function animationLength(dwell: number, shot: Shot): number {
  const longest = shot.spaces || shot.leaps.length > 0 ? LONGEST : LONGEST_GLIDE;
  const length = Math.min(SHARE_OF_DWELL * dwell, longest);
  return length < SHORTEST ? 0 : length;
}

/** Discs glide only where they really went that way; to another layout they cut. */
function startingPose(frame: Frame, shot: Shot, now: number, last: Motion): Pose | undefined {
  const pose = poseOf(last.shot, progress(last.span, now), last.from);
  if (continues(last.view.frame, frame)) return pose;
  if (frame.phase === "probe") return { ...poseOf(shot, 1), container: pose.container };
  return undefined;
}

function continues(before: Frame, frame: Frame): boolean {
  const later = frame.step > before.step ? frame : before;
  if (later.phase === "edit" || later.phase === "traced") return Math.abs(frame.step - before.step) === 1;
  if (frame.phase === "jump") return leavesFrom(before, frame);
  return (
    frame.step > before.step && DESCENDING.includes(frame.phase) && descentOf(frame) === descentOf(before)
  );
}

/** A jump under pressure leaves the accepted layout, from which the one before it has not strayed far. */
function leavesFrom(before: Frame, frame: Frame): boolean {
  if (frame.search.squeeze) return frame.step > before.step && frame.search.round === before.search.round;
  return before.phase === "spaces" && frame.jumpCount === before.jumpCount + 1;
}

function descentOf({ probes, search, jumpCount }: Frame): string {
  return [probes.length, search.round, search.candidates.length, jumpCount].join();
}

function framingInto(extent: number, now: number, { framing }: Motion): Motion["framing"] {
  if (extent === framing.to) return framing;
  return { from: extentAt(framing, now), to: extent, span: { start: now, length: REFRAMING } };
}

/** Starts at full speed, so that it keeps up even when it is redirected at every frame. */
function extentAt({ from, to, span }: Motion["framing"], now: number): number {
  return mix(from, to, 1 - (1 - progress(span, now)) ** 3);
}

function trailInto(frame: Frame, now: number, last: Motion): Motion["trail"] {
  if (!DESCENDING.includes(frame.phase) || frame.step < last.view.frame.step) return undefined;
  const latest = frame.jumps.at(-1);
  const isNew = last.shot.leaps.length > 0 || frame.jumpCount > last.view.frame.jumpCount;
  const isHeld = last.trail && now < last.trail.span.start + TRAIL_HOLD;
  const inThisProbe = latest && latest.step >= (frame.probes.at(-1)?.began ?? 0);
  if (!inThisProbe) return undefined;
  if (!isNew || isHeld) return last.trail;
  return { leaps: leapsOf(latest.jump, frame.scene), span: { start: now, length: TRAIL } };
}
