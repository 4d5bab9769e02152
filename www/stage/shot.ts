import type { ActionSpaces, Best, Frame, ItemId, Jump, Phase, Point, Scene } from "#wasm/quasipack.js";
import { nameOf } from "../player/names";
import type { View } from "../player/types";
import { type Separation, separationsOf } from "./apart";
import { type Circle, ORIGIN, ramp, type Vec } from "./geometry";
import { type Aspect, containerFor } from "./shape";
import { pointAt } from "./solid/space";

export interface Disc extends Circle {
  id: ItemId;
  label: string;
  /** Its pain as a colour's strength, from 0 to 1. */
  heat: number;
  force: Vec;
  /** How much longer it is tabu; 0 when it is free. */
  tabu: number;
  /** A pinned item without mass is a keep-out zone. */
  pin: "item" | "keepOut" | undefined;
}

/** The indices of two discs that overlap; the second may be `WALL`. */
export type Contact = readonly [number, number];
export const WALL = -1;

/** One disc's part in a jump. */
export interface Leap {
  disc: number;
  from: Vec;
  to: Vec;
  /** The rank of the action space that it lands in. */
  space: number | undefined;
}

/** How two discs divide their overlap. The one that takes the greater part is named first. */
export interface Share {
  discs: Contact;
  /** From a half to 1. */
  greaterPart: number;
}

/** The random points that were tried for a jump, in order. */
export interface Draws {
  rejected: Vec[];
  taken: Vec;
}

/** What the stage shows of one frame, in the problem's units, once nothing moves. */
export interface Shot {
  phase: Phase;
  certified: boolean;
  container: number;
  aspect: Aspect;
  /** The clearance between items, and that at the wall. */
  gap: number;
  wallGap: number;
  separations: (Separation & { broken: boolean })[];
  discs: Disc[];
  contacts: Contact[];
  shares: Share[];
  /** How much the overlaps matter, from 0 (negligible) to 1. */
  strain: number;
  /** The container that a new probe replaces, that a layout under pressure has to beat, or that was given. */
  formerContainer?: number;
  centroid?: Vec;
  spaces?: ActionSpaces;
  draws?: Draws;
  /** The index of the disc that is about to jump. */
  chosen?: number;
  leaps: Leap[];
}

/** The depths, over the disc's radius, between which a layout goes from calm to fully strained. */
const CALM_DEPTH = 1e-7;
const SEVERE_DEPTH = 1e-2;
/** This close to a half, both shares read 50%, and there is nothing to show. */
const EVEN = 0.005;
/** Two walls that differ by a smaller share are drawn as one. */
const NOTICEABLE = 0.002;

/** The certified layout that stands in for the live one, if any does. */
export function shownBest({ best, phase }: Frame, showBest: boolean): Best | undefined {
  return showBest || phase === "done" ? best : undefined;
}

export function shotOf(view: View, showBest: boolean): Shot {
  const best = shownBest(view.frame, showBest);
  return best ? certifiedShot(view, best) : liveShot(view);
}

/** The container that the camera should fit. A new probe keeps the old layout in sight around its wall. */
export function extentOf(shot: Shot, scene: Scene): number {
  const { phase, certified, container, formerContainer = 0, aspect } = shot;
  if (certified) return Math.max(container, formerContainer);
  // A camera that followed a wall under pressure would hide its movement.
  if (phase !== "probe" && phase !== "ready" && phase !== "done") return Math.max(container, formerContainer);
  return Math.max(container, reachOf(scene, aspect));
}

/** Such a jump's hop is only one of many, so an arc for it alone would mislead. */
export const movesMany = ({ rule }: Jump) => rule === "shake" || rule === "twist";

/** A jump of `fast` moves the centroid, and the whole layout then shifts back into balance. */
const landed = (leap: Leap, { centres }: Scene): Leap => ({ ...leap, to: vecAt(centres, leap.disc) });

export function leapsOf(jump: Jump, { ids }: Scene): Leap[] {
  if (movesMany(jump)) return [];
  const { first, second } = jump;
  return (second ? [first, second] : [first]).map(({ item, from, to, space }) => ({
    disc: ids.indexOf(item),
    from: flat(from),
    to: flat(to),
    space,
  }));
}

function certifiedShot(view: View, best: Best): Shot {
  const discs = calmDiscs(view, best.centres);
  return {
    phase: "done",
    certified: true,
    container: best.radius,
    formerContainer: givenAround(best.radius, view),
    ...rulesOf(view, best.centres),
    discs,
    contacts: [],
    shares: [],
    strain: 0,
    leaps: [],
  };
}

function liveShot(view: View): Shot {
  const { phase, scene, search, events } = view.frame;
  const strain = strainOf(scene);
  const listed = events.find((event) => event.kind === "spacesListed");
  const jumped = events.find((event) => event.kind === "jumped");
  return {
    phase,
    certified: false,
    container: scene.container,
    ...rulesOf(view, scene.centres),
    discs: liveDiscs(view, strain),
    contacts: contactsOf(scene),
    shares: sharesOf(scene),
    strain,
    formerContainer: formerContainerOf(view.frame) ?? givenAround(scene.container, view),
    centroid: scene.centroid && flat(scene.centroid.at),
    spaces: search.spaces,
    draws: jumped && drawsOf(jumped.jump, search.draws),
    chosen: listed && scene.ids.indexOf(listed.item),
    leaps: jumped ? leapsOf(jumped.jump, scene).map((leap) => landed(leap, scene)) : [],
  };
}

function rulesOf({ info, frame: { scene } }: View, centres: Float64Array) {
  const separations = separationsOf(info, { ...scene, centres }).map((pair) => ({
    ...pair,
    broken: pair.lacks > CALM_DEPTH * pair.least,
  }));
  return { aspect: info.aspect, gap: info.gap, wallGap: info.wallGap, separations };
}

/** The container that holds every item, depth included. */
function reachOf({ centres, radii }: Scene, aspect: Aspect): number {
  return radii.reduce(
    (most, r, index) => Math.max(most, containerFor(pointAt(centres, index), r, aspect)),
    0,
  );
}

/** Someone who fills a box, or counts what fits, wants to see their own container around a tighter layout. */
function givenAround(container: number, { info: { aspect, howMany, radius = 0 } }: View): number | undefined {
  return (aspect || howMany) && radius > (1 + NOTICEABLE) * container ? radius : undefined;
}

function formerContainerOf({ phase, line, search, probes, best }: Frame): number | undefined {
  if (phase === "probe") return (probes.at(-2) ?? best)?.radius;
  return search.squeeze && line > 0 ? best?.radius : undefined;
}

/** While the run counts how many fit, the best layout has only the scene's first items. */
function calmDiscs({ info, frame: { scene } }: View, centres: Float64Array): Disc[] {
  const weighty = new Set(
    scene.pinned.length > 0 ? info.items.flatMap(({ id, mass }) => (mass ? id : [])) : [],
  );
  return Array.from(scene.radii.subarray(0, centres.length / 3), (r, index) => {
    const { x, y } = vecAt(centres, index);
    const id = scene.ids[index] ?? 0;
    const pin = scene.pinned[index] ? (weighty.has(id) ? "item" : "keepOut") : undefined;
    return { x, y, r, id, label: nameOf(info.items, id), pin, heat: 0, force: ORIGIN, tabu: 0 };
  });
}

function liveDiscs(view: View, strain: number): Disc[] {
  const { scene, search } = view.frame;
  const worst = scene.pain.reduce((most, pain) => Math.max(most, pain), 0);
  const tabu = new Map(search.tabu.map((entry) => [entry.item, entry.remaining]));
  return calmDiscs(view, scene.centres).map(({ x, y, r, id, label, pin }, index) => ({
    x,
    y,
    r,
    id,
    label,
    pin,
    // Pain goes as depth squared; without the root only the worst disc would show any colour.
    heat: worst > 0 ? strain * Math.sqrt((scene.pain[index] ?? 0) / worst) : 0,
    force: vecAt(scene.forces, index),
    tabu: tabu.get(id) ?? 0,
  }));
}

/** An item in a box's corner has one contact with the wall here. The picture finds the faces. */
function contactsOf({ contacts }: Scene): Contact[] {
  const pairs: Contact[] = [];
  const onWall = new Set<number>();
  for (let k = 0; k < contacts.length; k += 4) {
    const [first, second] = [contacts[k] ?? 0, contacts[k + 1] ?? WALL];
    if (second === WALL && onWall.has(first)) continue;
    if (second === WALL) onWall.add(first);
    pairs.push([first, second]);
  }
  return pairs;
}

/** The wall takes no share, and under gradient forces each disc feels the whole depth: neither is a split. */
function sharesOf({ contacts }: Scene): Share[] {
  const shares: Share[] = [];
  for (let k = 0; k < contacts.length; k += 4) {
    const part = (contacts[k + 3] ?? 0) / (contacts[k + 2] ?? 0);
    const [first, second] = [contacts[k] ?? 0, contacts[k + 1] ?? WALL];
    if (part >= 1 || Math.abs(part - 0.5) < EVEN) continue;
    shares.push({
      discs: part >= 0.5 ? [first, second] : [second, first],
      greaterPart: Math.max(part, 1 - part),
    });
  }
  return shares;
}

function drawsOf({ rule, first }: Jump, points: Float64Array): Draws | undefined {
  if (rule !== "vacantPoint") return undefined;
  const rejected = Array.from({ length: points.length / 3 }, (_, index) => vecAt(points, index));
  return { rejected, taken: flat(first.to) };
}

function strainOf({ contacts, radii }: Scene): number {
  let deepest = 0;
  for (let k = 0; k < contacts.length; k += 4) {
    deepest = Math.max(deepest, (contacts[k + 2] ?? 0) / (radii[contacts[k] ?? 0] ?? 1));
  }
  return ramp(Math.log(deepest), Math.log(CALM_DEPTH), Math.log(SEVERE_DEPTH));
}

const flat = ([x, y]: Point): Vec => ({ x, y });

function vecAt(points: Float64Array, index: number): Vec {
  return { x: points[3 * index] ?? 0, y: points[3 * index + 1] ?? 0 };
}
