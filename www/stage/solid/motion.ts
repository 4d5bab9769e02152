import type { Frame, Jump } from "#wasm/quasipack.js";
import { ramp } from "../geometry";
import { type Cue, type Instant, instantOf, type Motion, motionInto } from "../motion";
import { shownBest } from "../shot";
import { CENTRE, mixVec3, pointAt, pointsOf, type Vec3 } from "./space";

/** All that has a third coordinate, in the problem's units. */
export interface Places {
  centres: Vec3[];
  forces: Vec3[];
  centroid: Vec3 | undefined;
  /** The points that were drawn for a jump and turned down. */
  draws: Vec3[];
  /** In the order of the flat pose's leaps. */
  flights: Flight[];
}

export interface Flight {
  from: Vec3;
  to: Vec3;
}

/** The flat stage's motion decides what moves and when, so both stages keep one rhythm. This adds depth. */
export interface SolidMotion {
  flat: Motion;
  places: Places;
  from: Places | undefined;
  trail: Flight[];
}

export interface SolidInstant {
  flat: Instant;
  places: Places;
  trail: Flight[];
}

export function solidMotionInto(cue: Cue, now: number, last?: SolidMotion): SolidMotion {
  const { frame } = cue.view;
  const flat = motionInto(cue, now, last?.flat);
  const places = placesOf(frame, cue.showBest);
  if (last && flat.span === last.flat.span) return { ...last, flat, places };
  // At a new probe only the wall glides.
  const glides = last && flat.from && frame.phase !== "probe";
  const sameTrail = last && flat.trail === last.flat.trail;
  return {
    flat,
    places,
    from: glides ? placesAt(last, now) : undefined,
    trail: sameTrail ? last.trail : flightsOf(frame.jumps.at(-1)?.jump),
  };
}

export function solidInstantOf(motion: SolidMotion, now: number): SolidInstant {
  return { flat: instantOf(motion.flat, now), places: placesAt(motion, now), trail: motion.trail };
}

function placesOf(frame: Frame, showBest: boolean): Places {
  const { scene, search, events } = frame;
  const best = shownBest(frame, showBest);
  if (best)
    return { centres: pointsOf(best.centres), forces: [], centroid: undefined, draws: [], flights: [] };
  return {
    centres: pointsOf(scene.centres),
    forces: pointsOf(scene.forces),
    centroid: scene.centroid && pointAt(scene.centroid.at),
    draws: pointsOf(search.draws),
    flights: flightsOf(events.find((event) => event.kind === "jumped")?.jump),
  };
}

function flightsOf(jump: Jump | undefined): Flight[] {
  return [jump?.first, jump?.second].flatMap((hop) =>
    hop ? [{ from: pointAt(hop.from), to: pointAt(hop.to) }] : [],
  );
}

function placesAt({ flat: { span }, from, places }: SolidMotion, now: number): Places {
  if (!from || now >= span.start + span.length) return places;
  const progress = ramp(now, span.start, span.start + span.length);
  const eased = progress * progress * (3 - 2 * progress);
  const glided = (key: "centres" | "forces") =>
    places[key].map((to, index) => mixVec3(from[key][index] ?? to, to, eased));
  return {
    ...places,
    centres: glided("centres"),
    forces: glided("forces"),
    centroid: places.centroid && mixVec3(from.centroid ?? CENTRE, places.centroid, eased),
  };
}
