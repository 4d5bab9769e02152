import { alongArc, bearing, distance, mix, mixVec, ORIGIN, polar } from "../geometry";
import type { Leap } from "../shot";
import type { Flight, SolidInstant } from "./motion";
import { CENTRE, type Orbit, turned, type Vec3 } from "./space";

/** A jump in the viewer's axes and the problem's units, under way or fading. */
export interface Arc extends Flight {
  sphere: number;
  flown: number;
  opacity: number;
}

/** How far a loop reaches, for each unit of a jump that the viewer cannot see, and how wide it opens. */
const LOOP_REACH = 0.6;
const LOOP_ANGLE = 1.6;

export function arcsOf({ flat, places, trail }: SolidInstant, orbit: Orbit): Arc[] {
  const lift = (leaps: Leap[], flights: Flight[], flown: number, opacity: number) =>
    leaps.map(({ disc }, index) => {
      const { from = CENTRE, to = CENTRE } = flights[index] ?? {};
      return { sphere: disc, from: turned(from, orbit), to: turned(to, orbit), flown, opacity };
    });
  return [
    ...(flat.trail ? lift(flat.trail.leaps, trail, 1, 0.8 * flat.trail.opacity) : []),
    ...lift(flat.pose.leaps, places.flights, flat.pose.flown, 1),
  ];
}

/** The flat stage's arc. A jump along the line of sight would seem to go nowhere, so it loops aside. */
export function alongFlight({ from, to }: Flight, t: number): Vec3 {
  const unseen = Math.max(0, Math.abs(to.z - from.z) - distance(from, to));
  const aside = bearing(mixVec(from, to, 0.5), ORIGIN) + LOOP_ANGLE * (t - 0.5);
  const { x, y } = polar(alongArc(from, to, ORIGIN, t), aside, LOOP_REACH * unseen * Math.sin(Math.PI * t));
  return { x, y, z: mix(from.z, to.z, t) };
}
