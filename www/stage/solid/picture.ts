import type { Instant } from "../motion";
import { type Figure, isInSight, type Look, type Picture, pictureOf } from "../picture";
import { type Arc, alongFlight, arcsOf } from "./flight";
import type { SolidInstant } from "./motion";
import { type Sight, sightOf } from "./sight";
import { CENTRE, type Orbit, turned, type Vec3 } from "./space";

/** A sphere in pixels. Its z grows towards the viewer, from 0 at the container's centre. */
export interface Ball extends Figure {
  index: number;
  /** The radius of the face that the cut leaves on it; 0 when the cut misses it. */
  cap: number;
  /** The radius of all that the cut leaves of it, seen from the front. */
  outline: number;
}

export interface SolidLook extends Look {
  orbit: Orbit;
  /** How much of the container's depth is cut away, from 0 to 1. */
  cut: number;
  /** The index of the picked sphere. */
  picked: number | undefined;
}

/**
 * The view is orthographic and the cut faces the viewer. So every sphere and every cut face is a circle,
 * sizes compare truly at any depth, and the flat stage's layers can draw on this picture as it is.
 */
export interface SolidPicture extends Picture, Pick<SolidLook, "picked"> {
  orbit: Orbit;
  /** In the order of the items. */
  balls: Ball[];
  /** Those that the cut and the stage's edges leave, back to front. */
  remaining: Ball[];
  /** The z of the cutting plane; infinite when nothing is cut. */
  plane: number;
  arcs: Arc[];
  sight: Sight;
}

export function solidPictureOf(instant: SolidInstant, look: SolidLook): SolidPicture {
  const { orbit, cut, picked, size } = look;
  const arcs = arcsOf(instant, orbit);
  const centres = instant.places.centres.map((centre) => turned(centre, orbit));
  for (const arc of arcs.filter(({ flown }) => flown < 1)) centres[arc.sphere] = alongFlight(arc, arc.flown);
  const flat = pictureOf(flattened(instant, centres, orbit), look);
  const { projection, wall } = flat;
  const plane = cut > 0 ? wall.front * (1 - 2 * cut) : Infinity;
  const balls = flat.figures.map((figure, index) =>
    ballOf(figure, index, (centres[index]?.z ?? 0) * projection.scale, plane),
  );
  const remaining = balls
    .filter((ball) => ball.outline > 0 && isInSight(ball, size))
    .sort((a, b) => a.z - b.z);
  return {
    ...flat,
    figures: balls,
    orbit,
    picked,
    balls,
    remaining,
    plane,
    arcs,
    sight: sightOf(remaining, plane, size),
  };
}

function ballOf(figure: Figure, index: number, z: number, plane: number): Ball {
  const cap = Math.sqrt(Math.max(0, figure.r ** 2 - (plane - z) ** 2));
  return { ...figure, index, z, cap, outline: z < plane ? figure.r : cap };
}

/** The instant as the viewer sees it, with depth left out. */
function flattened({ flat, places }: SolidInstant, centres: Vec3[], orbit: Orbit): Instant {
  const discs = flat.pose.discs.map((disc, index) => {
    const { x, y } = centres[index] ?? CENTRE;
    return { ...disc, x, y, force: turned(places.forces[index] ?? CENTRE, orbit) };
  });
  const centroid = places.centroid && turned(places.centroid, orbit);
  const draws = flat.pose.draws && {
    rejected: places.draws.map((point) => turned(point, orbit)),
    taken: turned(places.flights[0]?.to ?? CENTRE, orbit),
  };
  return { ...flat, pose: { ...flat.pose, discs, centroid, draws } };
}
